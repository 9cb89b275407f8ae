import { tryScript } from '@/audio/script-trial';
import type { ScriptSource } from '@/plugin/script/source';
import { isStylesheet, readScript } from '@/ui/script/files';
import { CheckWorker } from './page/check-worker';
import type { Candidate } from './page/run';
import workerUrl from './script.worker.ts?thread';
import { scriptView } from './script-view';

const worker = new CheckWorker(() => new Worker(workerUrl, { type: 'module' }));

function candidateOf(script: File, files: readonly File[]): Candidate {
  let trial: Promise<ScriptSource[]> | undefined;
  const tried = async (): Promise<ScriptSource> => {
    trial ??= readScript(script, files).then(tryScript);
    return (await trial)[0];
  };
  return {
    name: script.name,
    origin: 'Script plugin',
    check: async (stop) => worker.run(await tried(), stop),
    loadView: async () => scriptView(await tried()),
  };
}

/** One for each script among these files, with its stylesheet if that is there too. */
export function scriptCandidates(files: readonly File[]): Candidate[] {
  return files.filter(({ name }) => !isStylesheet(name)).map((script) => candidateOf(script, files));
}
