import type { ScriptFile } from '@/plugin/script/source';
import { exercise, loadHeadless } from '@/plugin/script/trial';
import type { TrialReport } from './script-trial';

const report = (message: TrialReport): void => postMessage(message);

// A timer that the script set may fail for want of a page, which says nothing about the script.
addEventListener('error', (event) => event.preventDefault());

addEventListener('message', async ({ data: file }: MessageEvent<ScriptFile>) => {
  try {
    const plugins = await loadHeadless(file, (stage) => report({ stage }));
    for (const plugin of plugins) exercise(plugin, () => report({ stage: 'in its processor' }));
    report({ sources: plugins.map(({ source }) => source) });
  } catch (error) {
    report({ error: error instanceof Error && error.name === 'Error' ? error.message : String(error) });
  }
});
