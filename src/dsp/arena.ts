import type { Span } from './heap';
import { BLOCK_FRAMES } from './limits';
import { sharedHeap } from './wasm';

/**
 * Every kernel call reads some `byteOffset`s, and in Node 20 that getter takes three times as long as the call itself.
 * A plain property of the same value takes no time.
 */
export function addressed<Samples extends ArrayBufferView>(array: Samples): Samples {
  return Object.defineProperty(array, 'byteOffset', { value: array.byteOffset });
}

/** Makes zeroed arrays that the kernels can reach, and gives them all back at once. */
export class Arena {
  private readonly heap = sharedHeap();
  private readonly spans: Span[] = [];

  float32(length: number): Float32Array {
    return addressed(new Float32Array(this.heap.memory.buffer, this.take(4 * length), length));
  }

  /** Not zeroed: for megabytes that are written before they are read, and would take milliseconds to clear. */
  unclearedFloat32(length: number): Float32Array {
    const span = this.heap.allocateUncleared(4 * length);
    this.spans.push(span);
    return addressed(new Float32Array(this.heap.memory.buffer, span.start, length));
  }

  float64(length: number): Float64Array {
    return addressed(new Float64Array(this.heap.memory.buffer, this.take(8 * length), length));
  }

  int32(length: number): Int32Array {
    return addressed(new Int32Array(this.heap.memory.buffer, this.take(4 * length), length));
  }

  /** One block of one channel. */
  block(): Float32Array {
    return this.float32(BLOCK_FRAMES);
  }

  /** One block for each of several channels. */
  blocks(count: number): Float32Array[] {
    return Array.from({ length: count }, () => this.block());
  }

  release(): void {
    for (const span of this.spans.splice(0)) this.heap.release(span);
  }

  private take(bytes: number): number {
    const span = this.heap.allocate(bytes);
    this.spans.push(span);
    return span.start;
  }
}
