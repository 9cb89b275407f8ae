// Block arithmetic. Every array must come from an Arena. Up to three samples past `frames` may be overwritten.

import type { Channels } from './limits';
import type { Ramp } from './ramp';
import { loadKernels, type Pointer } from './wasm';

interface MixKernels {
  copy(target: Pointer, source: Pointer, frames: number): void;
  copyFlushed(target: Pointer, source: Pointer, frames: number): void;
  add(target: Pointer, source: Pointer, frames: number): void;
  multiply(target: Pointer, gains: Pointer, frames: number): void;
  scale(target: Pointer, gains: Pointer, frames: number): void;
  invert(target: Pointer, frames: number): void;
  multiplyAdd(target: Pointer, source: Pointer, gains: Pointer, frames: number): void;
  multiplySubtract(target: Pointer, source: Pointer, gains: Pointer, frames: number): void;
  sumAndDifference(first: Pointer, second: Pointer, frames: number): void;
  crossfade(target: Pointer, other: Pointer, shares: Pointer, frames: number): void;
  addLevels(totals: Pointer, source: Pointer, frames: number): void;
  silenceNonFinite(target: Pointer, frames: number): number;
}

const kernels = loadKernels<MixKernels>;

export function copy(target: Float32Array, source: Float32Array, frames: number): void {
  kernels().copy(target.byteOffset, source.byteOffset, frames);
}

/** Copies exactly `frames` samples from anywhere to anywhere. Those below -300 dBFS, soon to be denormals, become 0. */
export function copyPart(target: Float32Array, to: number, source: Float32Array, from: number, frames: number): void {
  kernels().copyFlushed(target.byteOffset + 4 * to, source.byteOffset + 4 * from, frames);
}

export function add(target: Float32Array, source: Float32Array, frames: number): void {
  kernels().add(target.byteOffset, source.byteOffset, frames);
}

export function multiply(target: Float32Array, gains: Float32Array, frames: number): void {
  kernels().multiply(target.byteOffset, gains.byteOffset, frames);
}

/** Multiplies every channel by a ramp. At rest only one of its samples is read, which keeps long chains in the cache. */
export function applyGain(channels: Channels, gain: Ramp, frames: number): void {
  if (gain.holds(1)) return;
  for (let c = 0; c < channels.length; c++) {
    if (gain.moving) multiply(channels[c], gain.samples, frames);
    else kernels().scale(channels[c].byteOffset, gain.samples.byteOffset, frames);
  }
}

export function invert(target: Float32Array, frames: number): void {
  kernels().invert(target.byteOffset, frames);
}

/** Adds `source` times `gains` to `target`. */
export function multiplyAdd(target: Float32Array, source: Float32Array, gains: Float32Array, frames: number): void {
  kernels().multiplyAdd(target.byteOffset, source.byteOffset, gains.byteOffset, frames);
}

/** Takes `source` times `gains` from `target`. */
export function multiplySubtract(
  target: Float32Array,
  source: Float32Array,
  gains: Float32Array,
  frames: number,
): void {
  kernels().multiplySubtract(target.byteOffset, source.byteOffset, gains.byteOffset, frames);
}

/** Replaces `first` with the sum of the two and `second` with their difference. Doing it twice doubles both. */
export function sumAndDifference(first: Float32Array, second: Float32Array, frames: number): void {
  kernels().sumAndDifference(first.byteOffset, second.byteOffset, frames);
}

/** Blends `other` into `target`: a share of 0 keeps the target, and 1 replaces it. */
export function crossfade(target: Float32Array, other: Float32Array, shares: Float32Array, frames: number): void {
  kernels().crossfade(target.byteOffset, other.byteOffset, shares.byteOffset, frames);
}

/** Raises `totals[0]` to the block's peak and adds its sum of squares to `totals[1]`. */
export function addLevels(totals: Float64Array, source: Float32Array, frames: number): void {
  kernels().addLevels(totals.byteOffset, source.byteOffset, frames);
}

/** Replaces NaN and infinity with silence, and tells whether there was any. */
export function silenceNonFinite(target: Float32Array, frames: number): boolean {
  return kernels().silenceNonFinite(target.byteOffset, frames) !== 0;
}
