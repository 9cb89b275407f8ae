import { signal } from '@preact/signals';
import { error, messageOf, type Result, type Status, toResult, worstOf } from '../check';
import { type ViewSubject, validateView } from '../view-checks';

/** A plugin as the page takes it. What either method throws is shown as an error. */
export interface Candidate {
  readonly name: string;
  /** Its category, or the file that it came from. */
  readonly origin: string;
  /** Runs the checks that need no DOM. They take a while, so not on the page's thread. */
  check(stop: AbortSignal): Promise<Result[]>;
  loadView(): Promise<ViewSubject>;
}

export interface Report {
  readonly candidate: Candidate;
  readonly status: Status | 'waiting' | 'running';
  readonly results: readonly Result[];
}

/** The current run, one report for each plugin. */
export const reports = signal<readonly Report[]>([]);

/** Where views are shown while they are checked. */
export const stage = Object.assign(document.createElement('div'), { className: 'stage', inert: true });

let current = { stop: new AbortController(), ended: Promise.resolve() };

const failure = (title: string, thrown: unknown): Result[] => [
  toResult({ id: title, title }, error(messageOf(thrown)), true),
];

async function resultsOf(candidate: Candidate, stop: AbortSignal): Promise<Result[]> {
  const parts = await Promise.all([
    candidate.check(stop).catch((thrown) => failure('It loads and runs', thrown)),
    candidate
      .loadView()
      .then((view) => validateView(view, stage))
      .catch((thrown) => failure('The view loads', thrown)),
  ]);
  return parts.flat();
}

async function runAll(candidates: readonly Candidate[], stop: AbortSignal): Promise<void> {
  for (const [index, candidate] of candidates.entries()) {
    if (stop.aborted) return;
    reports.value = reports.value.with(index, { candidate, status: 'running', results: [] });
    const results = await resultsOf(candidate, stop);
    if (!stop.aborted) reports.value = reports.value.with(index, { candidate, status: worstOf(results), results });
  }
}

/** Stops the run under way, if there is one, and starts another. */
export function startRun(candidates: readonly Candidate[]): void {
  const stop = new AbortController();
  current.stop.abort();
  reports.value = candidates.map((candidate) => ({ candidate, status: 'waiting', results: [] }));
  current = { stop, ended: current.ended.then(() => runAll(candidates, stop.signal)) };
}
