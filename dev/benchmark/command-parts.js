// The parts of the benchmark that run the built command.

import { execFileSync, spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { bestOf } from '@/cli/noise-feed';
import { headphoneChain } from './chains.ts';
import { COMMAND, withFolder, writeChain, writeNoise } from './files.js';

const COMPARE = '../shared/speed/compare.mjs';
const TRACK_SECONDS = 240;

/** From the start of the process to its end, with the loudness and true peak of its report. */
export const exportSpeed = () =>
  withFolder((folder) => {
    const [input, chain] = [writeNoise(folder, TRACK_SECONDS), writeChain(folder, headphoneChain())];
    return ['wav', 'flac'].map((type) => {
      const ms = bestOf(3, () => {
        const start = performance.now();
        execFileSync(process.execPath, [COMMAND, 'render', input, join(folder, `out.${type}`), '--chain', chain]);
        return performance.now() - start;
      });
      return { 'headphone chain to': type, 'times real time': Math.round((1000 * TRACK_SECONDS) / ms) };
    });
  });

export function compare() {
  if (!existsSync(COMPARE)) return console.log(`Skipped: there is no ${COMPARE}.`);
  const { status } = spawnSync(process.execPath, [COMPARE, '--bench', `node ${COMMAND} bench`], { stdio: 'inherit' });
  if (status !== 0) throw new Error('Not every workload ran.');
}
