// Files for the parts that run the built command or the built site.

import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { newChain } from '@/chain';
import { PRESET_EXTENSION, toPresetFile } from '@/formats/preset-file';
import { noise, wav } from '../../tests/browser/support/files.ts';

export const COMMAND = 'build/tonepath.js';

export async function withFolder(use) {
  const folder = mkdtempSync(join(tmpdir(), 'tonepath-'));
  try {
    return await use(folder);
  } finally {
    rmSync(folder, { recursive: true });
  }
}

function write(path, contents) {
  writeFileSync(path, contents);
  return path;
}

export const writeChain = (folder, effects) =>
  write(join(folder, `chain${PRESET_EXTENSION}`), toPresetFile(newChain(effects)));

/** Stereo, at 48 kHz. */
export const writeNoise = (folder, seconds) =>
  write(join(folder, 'noise.wav'), wav('', [noise(seconds, 1), noise(seconds, 2)]).buffer);
