import type { Arena } from '../arena';
import type { Channels } from '../limits';
import type { Pointer } from '../wasm';
import { convolutionKernels } from './kernels';
import type { PartitionedFilters } from './partition';
import { HEAD_FRAMES } from './plan';
import { Stage } from './stage';
import type { ConvolutionPath, Ring } from './wiring';

interface Head {
  readonly input: Pointer;
  readonly output: Pointer;
  readonly taps: Pointer;
  readonly tapCount: number;
}

/**
 * Runs long filters with no latency, in partitions that grow along the filter. All its work is tied to the count of
 * frames, so the output is the same, bit for bit, however the input is cut into blocks.
 */
export class Convolution {
  private readonly ringFrames: number;
  private readonly inputs: readonly Ring[];
  private readonly outputs: readonly Ring[];
  private readonly heads: readonly Head[];
  private readonly stages: readonly Stage[];
  private position = 0;

  constructor(arena: Arena, { heads, stages }: PartitionedFilters, paths: readonly ConvolutionPath[]) {
    // A stage reads two partitions while a third is being recorded.
    const ringFrames = 4 * (stages.at(-1)?.size ?? HEAD_FRAMES);
    // The end of an input ring is repeated before its start, so that the head can read straight across the seam.
    const newRing = (channel: number): Ring => ({
      channel,
      start: arena.float32(HEAD_FRAMES + ringFrames).byteOffset + 4 * HEAD_FRAMES,
    });
    const inputs: Ring[] = [];
    const outputs: Ring[] = [];
    this.heads = paths.map(({ from, to, filter }) => {
      inputs[from] ??= newRing(from);
      outputs[to] ??= newRing(to);
      const taps = arena.float32(HEAD_FRAMES);
      taps.set(heads[filter]);
      return {
        input: inputs[from].start,
        output: outputs[to].start,
        taps: taps.byteOffset,
        tapCount: 8 * Math.ceil(heads[filter].length / 8),
      };
    });
    this.ringFrames = ringFrames;
    this.inputs = Object.values(inputs);
    this.outputs = Object.values(outputs);
    const wiring = { paths, ringFrames, inputs: this.inputs, outputs: this.outputs };
    this.stages = stages.map((stage) => new Stage(arena, stage, wiring));
  }

  /** Replaces every target that a path leads to. Both may be the same arrays, and must come from an Arena. */
  process(sources: Channels, targets: Channels, frames: number): void {
    for (let done = 0; done < frames; ) {
      const piece = Math.min(frames - done, HEAD_FRAMES - (this.position % HEAD_FRAMES));
      this.exchange(sources, targets, 4 * done, piece);
      done += piece;
      this.position += piece;
      if (this.position % HEAD_FRAMES === 0) this.tick();
    }
  }

  private exchange(sources: Channels, targets: Channels, offset: number, frames: number): void {
    const { inputs, outputs, heads } = this;
    const kernels = convolutionKernels();
    const at = 4 * this.position;
    for (let i = 0; i < inputs.length; i++) {
      kernels.copyFlushed(inputs[i].start + at, sources[inputs[i].channel].byteOffset + offset, frames);
    }
    for (let i = 0; i < heads.length; i++) {
      kernels.addFiltered(heads[i].output + at, heads[i].input + at, heads[i].taps, heads[i].tapCount, frames);
    }
    for (let i = 0; i < outputs.length; i++) {
      kernels.drainSamples(targets[outputs[i].channel].byteOffset + offset, outputs[i].start + at, frames);
    }
  }

  private tick(): void {
    const { inputs, stages, ringFrames } = this;
    if (this.position === ringFrames) {
      this.position = 0;
      for (let i = 0; i < inputs.length; i++) {
        const seam = inputs[i].start - 4 * HEAD_FRAMES;
        convolutionKernels().copyFlushed(seam, seam + 4 * ringFrames, HEAD_FRAMES);
      }
    }
    for (let i = 0; i < stages.length; i++) stages[i].tick(this.position);
  }
}
