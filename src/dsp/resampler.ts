import { Arena } from './arena';
import type { Channels } from './limits';
import { designResampler, type ResamplerDesign } from './resampler-design';
import { loadKernels, type Pointer } from './wasm';

interface Kernels {
  resample(
    output: Pointer,
    frames: number,
    input: Pointer,
    phase: number,
    up: number,
    down: number,
    table: Pointer,
    rows: number,
    taps: number,
  ): void;
}

/** A filter and room to run it, in the kernels' memory. */
interface Workbench {
  readonly arena: Arena;
  readonly design: ResamplerDesign;
  readonly input: Float32Array;
  readonly output: Float32Array;
}

const BATCH_FRAMES = 1024;
const KEPT_WORKBENCHES = 4;
/** Shared by all resamplers, which therefore own none of the kernels' memory and need no disposal. */
const workbenches = new Map<string, Workbench>();

function workbenchFor(fromRate: number, toRate: number): Workbench {
  const key = `${fromRate}>${toRate}`;
  const known = workbenches.get(key);
  if (known) return known;
  if (workbenches.size === KEPT_WORKBENCHES) {
    const [[oldestKey, oldest]] = workbenches;
    oldest.arena.release();
    workbenches.delete(oldestKey);
  }
  const arena = new Arena();
  const design = designResampler(fromRate, toRate, arena);
  const input = arena.float32(design.taps + Math.ceil((BATCH_FRAMES * fromRate) / toRate));
  const workbench = { arena, design, input, output: arena.float32(BATCH_FRAMES) };
  workbenches.set(key, workbench);
  return workbench;
}

/** How many frames a whole stream has after resampling. */
export function resampledFrames(frames: number, fromRate: number, toRate: number): number {
  return Math.round((frames * toRate) / fromRate);
}

/** Converts a stream between two whole sample rates, with linear phase and no delay. It allocates: not for effects. */
export class Resampler {
  /** The input from the first frame that the next output needs. */
  private pending: Float32Array[] = [];
  private phase = 0;
  private framesIn = 0;
  private framesOut = 0;

  constructor(
    private readonly fromRate: number,
    private readonly toRate: number,
    private readonly channelCount: number,
  ) {
    this.reset();
  }

  /** Gives the output for which enough of the input has come. */
  push(channels: Channels): Float32Array[] {
    this.framesIn += channels[0].length;
    return this.convert(channels, Number.POSITIVE_INFINITY);
  }

  /** Gives the rest of the output. The next `push` starts a new stream. */
  flush(): Float32Array[] {
    const silence = new Float32Array(workbenchFor(this.fromRate, this.toRate).design.taps);
    const owed = resampledFrames(this.framesIn, this.fromRate, this.toRate) - this.framesOut;
    const rest = this.convert(Array(this.channelCount).fill(silence), owed);
    this.reset();
    return rest;
  }

  private reset(): void {
    const { taps } = workbenchFor(this.fromRate, this.toRate).design;
    // This much silence puts the middle of the filter on the first frame.
    this.pending = Array.from({ length: this.channelCount }, () => new Float32Array(taps / 2 - 1));
    this.phase = 0;
    this.framesIn = 0;
    this.framesOut = 0;
  }

  private convert(channels: Channels, maxFrames: number): Float32Array[] {
    const workbench = workbenchFor(this.fromRate, this.toRate);
    const { up, down, taps } = workbench.design;
    const inputs = this.pending.map((pending, c) => {
      const input = new Float32Array(pending.length + channels[c].length);
      input.set(pending);
      input.set(channels[c], pending.length);
      return input;
    });
    const possible = Math.ceil(((inputs[0].length - taps + 1) * up - this.phase) / down);
    const frames = Math.max(0, Math.min(possible, maxFrames));
    const outputs = inputs.map((input) => filter(workbench, input, this.phase, frames));
    const end = this.phase + frames * down;
    this.pending = inputs.map((input) => input.subarray(Math.floor(end / up)));
    this.phase = end % up;
    this.framesOut += frames;
    return outputs;
  }
}

function filter(
  { design, input, output }: Workbench,
  samples: Float32Array,
  phase: number,
  frames: number,
): Float32Array {
  const { up, down, table, rows, taps } = design;
  const { resample } = loadKernels<Kernels>();
  const result = new Float32Array(frames);
  for (let done = 0; done < frames; done += BATCH_FRAMES) {
    const count = Math.min(BATCH_FRAMES, frames - done);
    const position = phase + done * down;
    const first = Math.floor(position / up);
    input.set(samples.subarray(first, first + input.length));
    resample(output.byteOffset, count, input.byteOffset, position % up, up, down, table.byteOffset, rows, taps);
    result.set(output.subarray(0, count), done);
  }
  return result;
}
