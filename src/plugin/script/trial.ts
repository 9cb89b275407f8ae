import { Arena, BLOCK_FRAMES, Random } from '@/dsp';
import { MidiEvents } from '../midi';
import { compileBody } from './bodies';
import { headlessScope } from './headless';
import { runScript } from './load';
import { ScriptProcessor } from './processor';
import { cleanUp, ScriptPlugin } from './script-plugin';
import type { ScriptFile } from './source';

const SAMPLE_RATE = 48_000;
const BLOCKS_PER_SECOND = SAMPLE_RATE / BLOCK_FRAMES;
const FEWEST_BLOCKS = 2 * BLOCKS_PER_SECOND;
const MOST_BLOCKS = 10 * BLOCKS_PER_SECOND;
/** Beyond the fewest blocks, a trial goes on only this long. */
const LONGEST_MS = 1000;

/** Runs a script where there is no page, and gives its plugins, ready to process with their defaults. */
export async function loadHeadless(file: ScriptFile, onStage = (_stage: string): void => {}): Promise<ScriptPlugin[]> {
  onStage('while it loads');
  const plugins: ScriptPlugin[] = [];
  for (const [className, Class] of await runScript(file, headlessScope())) {
    if (plugins.some((plugin) => plugin.Class === Class)) continue;
    onStage('in its constructor');
    const instance = new Class();
    cleanUp(instance);
    const summary = { className, name: String(instance.name || className), description: `${instance.description}` };
    const plugin = new ScriptPlugin({ ...file, ...summary }, Class);
    await compileBody(plugin.snapshotFor({}).bodyId);
    plugins.push(plugin);
  }
  return plugins;
}

/** Plays noise and silence through a plugin. It returns unless the plugin hangs: other faults are safe to meet live. */
export function exercise(plugin: ScriptPlugin, onProgress: () => void): void {
  const random = new Random(1);
  const channels = [new Float32Array(BLOCK_FRAMES), new Float32Array(BLOCK_FRAMES)];
  const host = {
    sampleRate: SAMPLE_RATE,
    channelCount: channels.length,
    arena: new Arena(),
    random,
    midi: new MidiEvents(),
    watched: true,
  };
  const processor = new ScriptProcessor({}, host);
  processor.follow({
    id: 1,
    mix: 1,
    type: plugin.key,
    input: 0,
    output: 0,
    channels: 'all',
    values: plugin.params.flatten({}),
  });
  const end = performance.now() + LONGEST_MS;
  for (let block = 0; block < (performance.now() < end ? MOST_BLOCKS : FEWEST_BLOCKS); block++) {
    if (block % 16 === 0) onProgress();
    const level = block % 256 < 64 ? 0 : 1;
    for (const channel of channels) for (let i = 0; i < BLOCK_FRAMES; i++) channel[i] = level * random.next();
    try {
      processor.process(channels, BLOCK_FRAMES);
    } catch {
      return;
    }
  }
}
