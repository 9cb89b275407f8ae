import { spawnSync } from 'node:child_process';
import { join } from 'node:path';

/** The built command, so `npm run build` comes first. */
export const COMMAND = join(import.meta.dirname, '../../build/tonepath.js');

const HEAP_MB = 256;
const PATIENCE_MS = 45_000;

/** Runs Node in a process that is killed if it takes much memory or time. */
export function runCapped(folder, words) {
  const options = { cwd: folder, encoding: 'utf8', timeout: PATIENCE_MS };
  return spawnSync(process.execPath, [`--max-old-space-size=${HEAP_MB}`, ...words], options);
}
