import { open, stat } from 'node:fs/promises';
import type { ByteSource } from '@/media/bytes';

/** Lends a file to `use`. Node's own `openAsBlob` gets sizes wrong from 4 GB up. */
export async function withFile<Result>(path: string, use: (file: ByteSource) => Promise<Result>): Promise<Result> {
  const stats = await stat(path);
  if (!stats.isFile()) throw new Error(stats.isDirectory() ? 'It is a folder.' : 'It is not a regular file.');
  const handle = await open(path);
  const slice = (start: number, end: number) => ({
    async arrayBuffer() {
      const bytes = new Uint8Array(end - start);
      const { bytesRead } = await handle.read(bytes, 0, bytes.length, start);
      if (bytesRead < bytes.length) throw new Error('It changed while it was being read.');
      return bytes.buffer;
    },
  });
  try {
    return await use({ size: stats.size, slice });
  } finally {
    await handle.close();
  }
}
