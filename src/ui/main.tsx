import { render } from 'preact';
import { App } from './shell/app';
import { listenToPage } from './shell/page-events';
import { whenReady } from './state/start';
import { keepUpToDate, offerInstalling } from './state/updates';
import './styles/app.css';

render(<App />, document.getElementById('app') as HTMLElement);
listenToPage();
offerInstalling();
// Where service workers are refused, as in some private windows, the app still works online.
whenReady.then(keepUpToDate).catch(() => undefined);
