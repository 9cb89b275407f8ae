import type { ScriptSource } from '@/plugin/script/source';
import { loadHeadless } from '@/plugin/script/trial';
import { error, messageOf, toResult } from './check';
import { validateScript } from './script-subject';

// A timer that the script set may fail for want of a page, which says nothing about the script.
addEventListener('error', (event) => event.preventDefault());

addEventListener('message', async ({ data: source }: MessageEvent<ScriptSource>) => {
  try {
    const plugins = (await loadHeadless(source)).filter(({ name }) => name === source.name);
    postMessage(plugins.flatMap(validateScript));
  } catch (thrown) {
    postMessage([toResult({ id: 'settings', title: 'It gives its settings' }, error(messageOf(thrown)), true)]);
  }
});
