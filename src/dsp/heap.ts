const PAGE_BYTES = 65_536;
const WANTED_BYTES = 512 * 2 ** 20;
const SMALLEST_BYTES = 32 * 2 ** 20;
/** The kernels' constants lie below this address. */
const HEAP_START = PAGE_BYTES;
/** A cache line; it also pads every buffer to whole vectors, which the kernels rely on. */
const ALIGNMENT = 64;

export interface Span {
  readonly start: number;
  readonly bytes: number;
}

/**
 * Growing a memory detaches every view on it, so all of it is reserved at once.
 * The system backs only the pages in use; a small device may still refuse, and then gets less.
 */
function reserve(bytes: number): WebAssembly.Memory {
  try {
    return new WebAssembly.Memory({ initial: bytes / PAGE_BYTES, maximum: bytes / PAGE_BYTES });
  } catch (error) {
    if (bytes <= SMALLEST_BYTES) throw error;
    return reserve(bytes / 2);
  }
}

/** Hands out spans of a WebAssembly memory, first fit. */
export class Heap {
  readonly memory: WebAssembly.Memory;
  /** In order of address; no two touch. */
  private readonly gaps: Span[];

  constructor(bytes = WANTED_BYTES) {
    this.memory = reserve(bytes);
    this.gaps = [{ start: HEAP_START, bytes: this.memory.buffer.byteLength - HEAP_START }];
  }

  get freeBytes(): number {
    return this.gaps.reduce((sum, gap) => sum + gap.bytes, 0);
  }

  /** A span filled with zeros. */
  allocate(wantedBytes: number): Span {
    const span = this.allocateUncleared(wantedBytes);
    new Uint8Array(this.memory.buffer, span.start, span.bytes).fill(0);
    return span;
  }

  /** A span that holds whatever was there before. */
  allocateUncleared(wantedBytes: number): Span {
    const bytes = Math.max(1, Math.ceil(wantedBytes / ALIGNMENT)) * ALIGNMENT;
    const index = this.gaps.findIndex((gap) => gap.bytes >= bytes);
    if (index < 0) throw new Error('The chain needs more memory than the engine has.');
    const gap = this.gaps[index];
    if (gap.bytes === bytes) this.gaps.splice(index, 1);
    else this.gaps[index] = { start: gap.start + bytes, bytes: gap.bytes - bytes };
    return { start: gap.start, bytes };
  }

  release(span: Span): void {
    const found = this.gaps.findIndex((gap) => gap.start > span.start);
    const index = found < 0 ? this.gaps.length : found;
    this.gaps.splice(index, 0, span);
    this.joinWithNext(index);
    if (index > 0) this.joinWithNext(index - 1);
  }

  private joinWithNext(index: number): void {
    const gap = this.gaps[index];
    const next = this.gaps.at(index + 1);
    if (next?.start === gap.start + gap.bytes) {
      this.gaps.splice(index, 2, { start: gap.start, bytes: gap.bytes + next.bytes });
    }
  }
}
