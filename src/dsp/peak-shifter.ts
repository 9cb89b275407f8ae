import type { Arena } from './arena';
import { binPlaces, factor, fftKernels, passCount } from './fft';
import type { Channels } from './limits';
import { loadKernels, type Pointer } from './wasm';

interface SpectralKernels {
  exchangeSamples(samples: Pointer, input: Pointer, output: Pointer, frames: number): void;
  loadFrame(data: Pointer, left: Pointer, right: Pointer, start: number, window: Pointer, size: number): void;
  addFrame(left: Pointer, right: Pointer, start: number, data: Pointer, window: Pointer, size: number): void;
  gatherPairBins(bins: Pointer, data: Pointer, places: Pointer, size: number): void;
  scatterPairBins(data: Pointer, bins: Pointer, places: Pointer, size: number): void;
  addPowers(powers: Pointer, bins: Pointer, isFirst: number, count: number): void;
  findPeaks(peaks: Pointer, owners: Pointer, powers: Pointer, count: number): number;
  followPeaks(
    peaks: Pointer,
    count: number,
    bins: Pointer,
    oldBins: Pointer,
    pairBytes: number,
    pairs: number,
    oldPeaks: Pointer,
    oldOwners: Pointer,
  ): void;
  planPeaks(peaks: Pointer, count: number, ratio: Pointer): void;
  movePeaks(target: Pointer, bins: Pointer, peaks: Pointer, owners: Pointer, count: number): void;
}

/** What is known about one frame. */
interface Analysis {
  /** Bin 0 of the first pair of channels. */
  readonly bins: Pointer;
  readonly peaks: Pointer;
  readonly owners: Pointer;
}

/** Long enough to tell bass notes apart. The size is the nearest power of two. */
const FRAME_SECONDS = 0.085;
/** Bins beyond each end of the spectrum, which are read between the last ones. */
const GUARD_BINS = 4;
/** Four overlaps of two Hann windows and the spline's window, 4 + 2 cos, add up to this. */
const OVERLAP_GAIN = 8;

const frameSizeAt = (sampleRate: number): number => 2 ** Math.round(Math.log2(FRAME_SECONDS * sampleRate));
/** A frame, and the hop over which its work is spread. */
const shifterLatencyAt = (sampleRate: number): number => 1.25 * frameSizeAt(sampleRate);

/**
 * Shifts pitch with a phase-locked vocoder. All channels share their peaks, shifts and rotations, so the differences
 * of level and phase between them, which make the stereo image, stay as they are.
 */
export class PeakShifter {
  readonly latencyFrames: number;
  private readonly kernels = loadKernels<SpectralKernels>();
  private readonly size: number;
  private readonly hop: number;
  /** Rings of two frames, for an even number of channels. */
  private readonly inputs: readonly Pointer[];
  private readonly outputs: readonly Pointer[];
  private readonly ratio: Float32Array;
  /** The work on one frame. It is spread evenly over the next hop, so that no block takes long. */
  private readonly steps: readonly (() => void)[];
  private current: Analysis;
  private previous: Analysis;
  private position = 0;
  /** Where in the rings the frame that is being worked on ends. */
  private frameEnd = 0;
  private stepsDone: number;

  constructor(arena: Arena, channelCount: number, sampleRate: number) {
    const size = frameSizeAt(sampleRate);
    const pairs = Math.ceil(channelCount / 2);
    const binCount = size / 2 + 1;
    const pairBytes = 16 * (binCount + 2 * GUARD_BINS);
    const floats = (length: number): Pointer => arena.float32(length).byteOffset;
    const newAnalysis = (): Analysis => ({
      bins: floats((pairs * pairBytes) / 4) + 16 * GUARD_BINS,
      // At most every second bin is a peak, and a peak has eight fields.
      peaks: floats(4 * binCount + 64),
      owners: floats(binCount),
    });
    this.size = size;
    this.hop = size / 4;
    this.latencyFrames = shifterLatencyAt(sampleRate);
    this.inputs = Array.from({ length: 2 * pairs }, () => floats(2 * size));
    this.outputs = this.inputs.map(() => floats(2 * size));
    this.ratio = arena.float32(1);
    this.current = newAnalysis();
    this.previous = newAnalysis();
    this.steps = this.planSteps(arena, pairs, pairBytes);
    this.stepsDone = this.steps.length;
  }

  /** `semitones` has the shift at every frame, and is read once in each hop. */
  process(channels: Channels, semitones: Float32Array, frames: number): void {
    const { kernels, hop, steps, inputs, outputs } = this;
    for (let done = 0; done < frames; ) {
      const intoHop = this.position & (hop - 1);
      const count = Math.min(frames - done, hop - intoHop);
      const at = 4 * this.position;
      for (let c = 0; c < channels.length; c++) {
        kernels.exchangeSamples(channels[c].byteOffset + 4 * done, inputs[c] + at, outputs[c] + at, count);
      }
      while (this.stepsDone * hop < (intoHop + count) * steps.length && this.stepsDone < steps.length) {
        steps[this.stepsDone++]();
      }
      done += count;
      this.position = (this.position + count) & (2 * this.size - 1);
      if (intoHop + count === hop) {
        this.ratio[0] = 2 ** (semitones[done - 1] / 12);
        this.startFrame();
      }
    }
  }

  private startFrame(): void {
    const oldest = this.previous;
    this.previous = this.current;
    this.current = oldest;
    this.frameEnd = this.position;
    this.stepsDone = 0;
  }

  private planSteps(arena: Arena, pairs: number, pairBytes: number): (() => void)[] {
    const { kernels, size, hop, inputs, outputs } = this;
    const { twiddles, places, analysisWindow, synthesisWindow } = tablesFor(arena, size);
    const fft = fftKernels();
    const passes = passCount(size);
    const binCount = size / 2 + 1;
    const data = arena.float32(2 * size).byteOffset;
    const moved = arena.float32(4 * (binCount + 1)).byteOffset;
    const powers = arena.float32(binCount + 4).byteOffset;
    let peakCount = 0;

    const analyse = (pair: number): (() => void)[] => [
      () => {
        kernels.loadFrame(data, inputs[2 * pair], inputs[2 * pair + 1], this.frameEnd + size, analysisWindow, size);
        fft.fftForward(data, size, twiddles, 0, passes - 2);
      },
      () => {
        const bins = this.current.bins + pair * pairBytes;
        fft.fftForward(data, size, twiddles, passes - 2, passes);
        kernels.gatherPairBins(bins, data, places, size);
        kernels.addPowers(powers, bins, pair === 0 ? 1 : 0, binCount);
      },
    ];
    const plan = [
      () => {
        peakCount = kernels.findPeaks(this.current.peaks, this.current.owners, powers, binCount);
      },
      () => {
        const { current, previous } = this;
        const { peaks, bins } = current;
        kernels.followPeaks(peaks, peakCount, bins, previous.bins, pairBytes, pairs, previous.peaks, previous.owners);
        kernels.planPeaks(peaks, peakCount, this.ratio.byteOffset);
      },
    ];
    const synthesise = (pair: number): (() => void)[] => [
      () => {
        const { bins, peaks, owners } = this.current;
        kernels.movePeaks(moved, bins + pair * pairBytes, peaks, owners, binCount);
      },
      () => {
        kernels.scatterPairBins(data, moved, places, size);
        fft.fftInverse(data, size, twiddles, passes - 2, passes);
      },
      () => {
        fft.fftInverse(data, size, twiddles, 0, passes - 2);
        kernels.addFrame(outputs[2 * pair], outputs[2 * pair + 1], this.frameEnd + hop, data, synthesisWindow, size);
      },
    ];
    const everyPair = Array.from({ length: pairs }, (_, pair) => pair);
    return [...everyPair.flatMap(analyse), ...plan, ...everyPair.flatMap(synthesise)];
  }
}

type Tables = Readonly<Record<'twiddles' | 'places' | 'analysisWindow' | 'synthesisWindow', Pointer>>;

function tablesFor(arena: Arena, size: number): Tables {
  const factoring = factor(size, 0);
  const twiddles = arena.float32(factoring.twiddles.length);
  twiddles.set(factoring.twiddles);
  const analysis = arena.float32(size);
  const synthesis = arena.float32(size);
  for (let i = 0; i < size; i++) {
    analysis[i] = Math.sin((Math.PI * i) / size) ** 2;
    synthesis[i] = analysis[i] / (OVERLAP_GAIN * size);
  }
  return {
    twiddles: twiddles.byteOffset,
    places: binPlaces(arena, factoring.roots).byteOffset,
    analysisWindow: analysis.byteOffset,
    synthesisWindow: synthesis.byteOffset,
  };
}
