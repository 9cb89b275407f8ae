import { entries } from 'virtual:plugin-catalog';
import views from 'virtual:plugin-views';
import { builtInSubject } from '../built-in';
import { builtInView } from '../built-in-view';
import { CheckWorker } from './check-worker';
import type { Candidate } from './run';
import workerUrl from './validation.worker.ts?thread';

const worker = new CheckWorker(() => new Worker(workerUrl, { type: 'module' }));

/** The registered effects whose name contains `words`. */
export function builtInCandidates(words = ''): Candidate[] {
  return entries
    .filter(({ name }) => name.toLowerCase().includes(words.trim().toLowerCase()))
    .map(({ key, name, category, load }) => ({
      name,
      origin: category,
      check: (stop) => worker.run(key, stop),
      async loadView() {
        const [plugin, view] = await Promise.all([load(), views[key]?.()]);
        return builtInView(builtInSubject(plugin), view?.default);
      },
    }));
}
