import type { Bytes } from '../bytes';

/** Takes a file's bytes in order, and then its header once more, at position 0. */
export interface ByteSink {
  write(bytes: Bytes, position: number): Promise<void>;
}

const BLOB_BYTES = 2 ** 23;

/** Gathers a file for a download. It is held as blobs, which a browser may move to disk. */
export class BlobSink implements ByteSink {
  private header: Bytes = new Uint8Array();
  private readonly blobs: Blob[] = [];
  private readonly recent: Bytes[] = [];
  private recentStart = 0;

  async write(bytes: Bytes, position: number): Promise<void> {
    if (position === 0) this.header = bytes;
    else this.recent.push(bytes);
    if (position - this.recentStart < BLOB_BYTES) return;
    this.blobs.push(new Blob(this.recent.splice(0)));
    this.recentStart = position;
  }

  toBlob(type: string): Blob {
    return new Blob([this.header, ...this.blobs, ...this.recent], { type });
  }
}
