import type { Arena } from '../arena';
import { fftKernels, passCount } from '../fft';
import type { Pointer } from '../wasm';
import { convolutionKernels } from './kernels';
import type { StageSpectra } from './partition';
import { HEAD_FRAMES, slackOf } from './plan';
import type { Ring, Wiring } from './wiring';

/** Spectra that lie a power of two apart would compete for the same cache sets. */
const PADDING_FLOATS = 16;
/** More streams than this outrun the prefetcher, and make a task too long. */
const PARTITIONS_PER_TASK = 4;

interface Task {
  /** In passes of a transform, each of which takes about as long as multiplying one partition. */
  readonly cost: number;
  run(): void;
}

/**
 * Convolves with a run of equal partitions, by overlap-save. The work that follows each partition of input is a list
 * of short tasks, which are dealt out evenly over the time that the stage has.
 */
export class Stage {
  private readonly size: number;
  private readonly count: number;
  private readonly slack: number;
  private readonly stride: number;
  private readonly twiddles: Pointer;
  private readonly sum: Pointer;
  private readonly tasks: Task[] = [];
  private readonly totalCost: number;
  private nextTask: number;
  private costDone = 0;
  /** The ring position at which the newest partition of input ended. */
  private boundary = 0;
  /** The slot of the newest input spectrum. Older ones follow it, and wrap round. */
  private newest = 0;
  /** Partitions of input so far, up to one more than `count`. */
  private age = 0;

  constructor(
    private readonly arena: Arena,
    { size, count, twiddles, spectra }: StageSpectra,
    private readonly wiring: Wiring,
  ) {
    this.size = size;
    this.count = count;
    this.slack = slackOf(size);
    this.stride = 4 * (2 * size + PADDING_FLOATS);
    const table = arena.float32(twiddles.length);
    table.set(twiddles);
    this.twiddles = table.byteOffset;
    this.sum = arena.float32(2 * size).byteOffset;

    const histories: Pointer[] = [];
    const filters: Pointer[] = [];
    for (const input of wiring.inputs) histories[input.channel] = this.addInput(input);
    for (const { filter } of wiring.paths) filters[filter] ??= this.addFilter(spectra[filter]);
    for (const output of wiring.outputs) {
      for (const { from, to, filter } of wiring.paths) {
        if (to === output.channel) this.addProducts(histories[from], filters[filter]);
      }
      this.addOutput(output);
    }
    this.totalCost = this.tasks.reduce((sum, { cost }) => sum + cost, 0);
    this.nextTask = this.tasks.length;
  }

  /** Call it whenever the ring position reaches a multiple of `HEAD_FRAMES`. */
  tick(position: number): void {
    const { tasks, slack } = this;
    const elapsed = position & (this.size - 1);
    if (elapsed === 0) {
      this.boundary = position;
      this.newest = (this.newest === 0 ? this.count : this.newest) - 1;
      if (this.age <= this.count) this.age++;
      this.nextTask = 0;
      this.costDone = 0;
    }
    const costDue = this.totalCost * (elapsed + HEAD_FRAMES);
    while (this.nextTask < tasks.length && this.costDone * slack <= costDue) {
      const task = tasks[this.nextTask++];
      task.run();
      this.costDone += task.cost;
    }
  }

  /** A slot is always written before it is read, so megabytes need not be cleared on the audio thread. */
  private newSlots(): Float32Array {
    return this.arena.unclearedFloat32((this.count * this.stride) / 4);
  }

  private ringAt({ start }: Ring, framesFromBoundary: number): Pointer {
    return start + 4 * ((this.boundary + framesFromBoundary) & (this.wiring.ringFrames - 1));
  }

  private addInput(ring: Ring): Pointer {
    const { size, stride, twiddles } = this;
    const { packHalves } = convolutionKernels();
    const { fftForward } = fftKernels();
    const history = this.newSlots().byteOffset;
    this.tasks.push({
      cost: 1,
      run: () =>
        packHalves(history + this.newest * stride, this.ringAt(ring, -2 * size), this.ringAt(ring, -size), size),
    });
    for (const [from, to] of this.passRanges()) {
      this.tasks.push({
        cost: to - from,
        run: () => fftForward(history + this.newest * stride, size, twiddles, from, to),
      });
    }
    return history;
  }

  /** A partition is copied in when the first input reaches it: all at once would hold up the audio thread. */
  private addFilter(partitions: readonly Float32Array[]): Pointer {
    const slots = this.newSlots();
    this.tasks.push({
      cost: 1,
      run: () => {
        if (this.age <= this.count) slots.set(partitions[this.age - 1], (this.age - 1) * (this.stride >> 2));
      },
    });
    return slots.byteOffset;
  }

  private addProducts(history: Pointer, filter: Pointer): void {
    const perTask = this.slack === 0 ? this.count : PARTITIONS_PER_TASK;
    for (let from = 0; from < this.count; from += perTask) {
      const to = Math.min(this.count, from + perTask);
      this.tasks.push({ cost: to - from, run: () => this.multiply(history, filter, from, Math.min(to, this.age)) });
    }
  }

  private multiply(history: Pointer, filter: Pointer, from: number, to: number): void {
    const { count, stride } = this;
    for (let partition = from; partition < to; ) {
      const slot = (this.newest + partition) % count;
      const run = Math.min(to - partition, count - slot);
      convolutionKernels().addProducts(
        this.sum,
        history + slot * stride,
        filter + partition * stride,
        stride,
        run,
        this.size,
      );
      partition += run;
    }
  }

  private addOutput(ring: Ring): void {
    const { size, sum, twiddles, slack } = this;
    const { drainSecondHalf } = convolutionKernels();
    const { fftInverse } = fftKernels();
    for (const [from, to] of this.passRanges().reverse()) {
      this.tasks.push({ cost: to - from, run: () => fftInverse(sum, size, twiddles, from, to) });
    }
    this.tasks.push({ cost: 1, run: () => drainSecondHalf(this.ringAt(ring, slack), sum, size) });
  }

  private passRanges(): [from: number, to: number][] {
    const passes = passCount(this.size);
    return this.slack === 0 ? [[0, passes]] : Array.from({ length: passes }, (_, pass) => [pass, pass + 1]);
  }
}
