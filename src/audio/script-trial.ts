import type { ScriptFile, ScriptSource } from '@/plugin/script/source';
import workerUrl from './script-trial.worker.ts?thread';

export type TrialReport =
  { readonly stage: string } | { readonly error: string } | { readonly sources: ScriptSource[] };

const PATIENCE_SECONDS = 4;

/** Runs a script in a worker, which can be stopped if it hangs. Gives the plugins in it, or throws why there are none. */
export function tryScript(file: ScriptFile): Promise<ScriptSource[]> {
  const worker = new Worker(workerUrl, { type: 'module', name: 'script trial' });
  let timer: ReturnType<typeof setTimeout> | undefined;
  return new Promise<ScriptSource[]>((resolve, reject) => {
    worker.onerror = ({ message }) => reject(new Error(message ?? 'The trial run could not be started.'));
    worker.onmessage = ({ data }: MessageEvent<TrialReport>) => {
      clearTimeout(timer);
      if ('sources' in data) return resolve(data.sources);
      if ('error' in data) return reject(new Error(data.error));
      const hang = new Error(`It hangs ${data.stage}: a trial run got no answer for ${PATIENCE_SECONDS} seconds.`);
      timer = setTimeout(() => reject(hang), 1000 * PATIENCE_SECONDS);
    };
    worker.postMessage(file);
  }).finally(() => worker.terminate());
}
