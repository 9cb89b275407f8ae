import { Heap } from './heap';
import bytes from './kernels/index.ts?asc';

/** An address in the shared memory: the `byteOffset` of an array that an `Arena` made. */
export type Pointer = number;

let heap: Heap | undefined;
let kernels: WebAssembly.Exports | undefined;

/** The one memory of this thread. It is made on first use, so a page that only draws curves has none. */
export function sharedHeap(): Heap {
  heap ??= new Heap();
  return heap;
}

/**
 * The kernels, under the type that the caller declares for those it uses.
 * Each kernel file has one wrapper in this folder, and nothing else calls this.
 */
export function loadKernels<Kernels>(): Kernels {
  kernels ??= new WebAssembly.Instance(new WebAssembly.Module(bytes), { env: { memory: sharedHeap().memory } }).exports;
  return kernels as Kernels;
}
