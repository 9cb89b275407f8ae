import { existsSync, rmSync } from 'node:fs';
import { type FileHandle, open, rename, stat } from 'node:fs/promises';
import { constants } from 'node:os';
import { dirname, join } from 'node:path';
import type { ByteSink } from '@/media/export/sinks';
import { about } from './errors';

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

/** Also when one is a link to the other. */
export async function isSameFile(path: string, otherPath: string): Promise<boolean> {
  const [one, other] = await Promise.all([path, otherPath].map((p) => stat(p, { bigint: true }).catch(() => null)));
  return one !== null && one.dev === other?.dev && one.ino === other.ino;
}

/** Lets `write` fill a file, which takes the place of `path` only once it is complete. */
export async function withOutput<Result>(path: string, write: (sink: ByteSink) => Promise<Result>): Promise<Result> {
  const partial = join(dirname(path), `.tonepath-${process.pid}.part`);
  const discard = (): void => {
    if (existsSync(partial)) rmSync(partial);
  };
  const quit = (signal: NodeJS.Signals): void => {
    discard();
    process.exit(128 + constants.signals[signal]);
  };
  for (const signal of SIGNALS) process.on(signal, quit);
  try {
    const handle = await about(path, async () => {
      const existing = await stat(path).catch(() => null);
      if (existing && !existing.isFile()) throw new Error('It exists and is not a regular file.');
      return open(partial, 'wx');
    });
    const sink: ByteSink = { write: (bytes, position) => about(path, () => writeAll(handle, bytes, position)) };
    const result = await write(sink).finally(() => handle.close());
    await about(path, () => rename(partial, path));
    return result;
  } finally {
    discard();
    for (const signal of SIGNALS) process.off(signal, quit);
  }
}

async function writeAll(handle: FileHandle, bytes: Uint8Array, position: number): Promise<void> {
  for (let done = 0; done < bytes.length; ) {
    done += (await handle.write(bytes, done, bytes.length - done, position + done)).bytesWritten;
  }
}
