// `npm run bench`. docs/performance.md says what each part measures.

import { cpus } from 'node:os';
import { Command, Option } from 'commander';
import { dropouts, queue, size, worklet } from './browser-parts.js';
import { compare, exportSpeed } from './command-parts.js';
import { effects, engine, resampler, scaling, worstBlock } from './engine-parts.ts';
import { longFile } from './long-file.js';

const QUICK_PARTS = {
  engine,
  'worst-block': worstBlock,
  scaling,
  effects,
  resampler,
  export: exportSpeed,
  size,
  worklet,
  queue,
  compare,
};
const PARTS = { ...QUICK_PARTS, 'long-file': longFile, dropouts };

export async function main() {
  const command = new Command('npm run bench --')
    .addOption(
      new Option('--only <parts...>', 'what to measure')
        .choices(Object.keys(PARTS))
        .default(Object.keys(QUICK_PARTS), 'all but long-file and dropouts'),
    )
    .option('--seconds <n>', 'how long "dropouts" plays', Number, 300)
    .parse();
  const options = command.opts();
  if (!(options.seconds > 0)) command.error('error: --seconds must be a number above 0.');

  console.log(`${cpus()[0].model}, ${cpus().length} cores, Node ${process.versions.node}`);
  for (const name of options.only) {
    console.log(`\n${name}`);
    try {
      const rows = await PARTS[name](options);
      if (rows) console.table(rows);
    } catch (error) {
      console.error(`error: ${error.message}`);
      process.exitCode = 1;
    }
  }
}
