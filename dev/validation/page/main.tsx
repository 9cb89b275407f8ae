import '@/ui/styles/kit.css';
import './page.css';
import { type JSX, render } from 'preact';
import { restoreSettings } from '@/ui/state/settings';
import { ScriptInput } from '../script-input';
import { builtInCandidates } from './built-in-candidates';
import { ReportCard } from './report-card';
import { reports, stage, startRun } from './run';

const wantedName = (): string => new URLSearchParams(location.search).get('only') ?? '';

/** The name goes into the address, so that a reload checks the same effects. */
function checkBuiltIns(event: SubmitEvent): void {
  event.preventDefault();
  const only = String(new FormData(event.currentTarget as HTMLFormElement).get('only'));
  history.replaceState(null, '', only ? `?${new URLSearchParams({ only })}` : location.pathname);
  startRun(builtInCandidates(only));
}

function Progress(): JSX.Element {
  const { length } = reports.value;
  const count = (...wanted: string[]): number => reports.value.filter(({ status }) => wanted.includes(status)).length;
  const [passed, failed] = [count('pass', 'warning'), count('error')];
  const isOver = passed + failed === length;
  return (
    <footer>
      <progress class="progress" aria-label="Plugins checked" max={length} value={passed + failed} />
      <p role="status" data-status={isOver ? (failed > 0 ? 'error' : 'pass') : 'running'}>
        {isOver ? `${passed} passed, ${failed} failed` : 'Checking…'}
      </p>
    </footer>
  );
}

function Page(): JSX.Element {
  return (
    <main>
      <header>
        <a href="../">Tonepath</a>
        <h1>Plugin validation</h1>
        <p class="muted">
          Each plugin is run at its extremes and its view is inspected. No sound is played. One error fails a plugin; a
          warning does not.
        </p>
      </header>
      <div class="toolbar">
        <form onSubmit={checkBuiltIns}>
          <input
            type="search"
            name="only"
            autocomplete="off"
            aria-label="Name of an effect"
            placeholder="All built-in effects"
            defaultValue={wantedName()}
          />
          <button type="submit" class="button primary">
            Check
          </button>
        </form>
        <ScriptInput />
      </div>
      <div class="reports">
        {reports.value.map((report, index) => (
          <ReportCard key={`${index} ${report.candidate.name}`} report={report} />
        ))}
        {reports.value.length === 0 && <p class="muted">No effect has that name.</p>}
      </div>
      <Progress />
    </main>
  );
}

// For the theme that was chosen in the app.
void restoreSettings();
startRun(builtInCandidates(wantedName()));
render(<Page />, document.body);
document.body.append(stage);
