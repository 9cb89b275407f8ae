import type { Bytes } from '../bytes';

/** Takes a file's bytes in order, and then its header once more, at position 0. */
export interface ByteSink {
  write(bytes: Bytes, position: number): Promise<void>;
}

/** Lets the next piece be made while the last is being written. A write that fails is thrown by the next call. */
export class WriteBehind {
  /** Never rejects. */
  settled: Promise<unknown> = Promise.resolve();
  private writing: Promise<void> | undefined;
  private length = 0;

  constructor(private readonly sink: ByteSink) {}

  async append(bytes: Bytes): Promise<void> {
    if (bytes.length === 0) return;
    await this.writing;
    const position = this.length;
    this.length += bytes.length;
    this.writing = this.sink.write(bytes, position);
    this.settled = this.writing.catch(() => undefined);
  }

  async finish(header: Bytes): Promise<void> {
    await this.writing;
    await this.sink.write(header, 0);
  }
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
