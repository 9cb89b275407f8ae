import type { Arena } from './arena';
import { rootAt } from './first-order';
import { BLOCK_FRAMES } from './limits';
import type { Ramp } from './ramp';
import { DECAY_LOSS, type Decay, LINE_COUNT, type Line, LineLoss, layLines, type Space } from './reverb-design';
import { loadKernels, type Pointer } from './wasm';

interface ReverbKernels {
  copy(target: Pointer, source: Pointer, frames: number): void;
  diffuseRows(rows: Pointer, rings: Pointer, stages: number, settings: Pointer, piece: number, frames: number): void;
  readLines(rows: Pointer, rings: Pointer, design: Pointer, state: Pointer, frames: number): void;
  fadeRows(rows: Pointer, earlier: Pointer, count: number, frames: number): void;
  writeLines(rows: Pointer, rings: Pointer, inputs: Pointer, turns: Pointer, frames: number): void;
}

// kernels/reverb.ts has the same layouts.
const ROW_BYTES = 576;
const ROW_COUNT = LINE_COUNT + 2;
const RING_SIZE = 5;
const [GAIN, BASS_POLE, BASS_SHARE, TREBLE_POLE, TREBLE_SHARE, TAP_WEIGHT, DESIGN_SIZE] = [0, 16, 32, 48, 64, 80, 96];

/** No line or tap can be shorter than a chunk, and no diffuser shorter than a piece. */
const CHUNK_SECONDS = 0.003;
const PIECE_SECONDS = 0.0015;
/** The mix has three stages of sums and differences, each of which doubles the power. */
const MIX_GAIN = Math.sqrt(1 / 8);
/** The speeds of the four rotations, in no simple ratio. */
const TURN_SPEEDS = [1, -0.79, 0.61, -1.27];
/** A bit for each line whose tap is inverted, so that the first reflections do not add up in the bass. */
const INVERTED_TAPS = 0b0110_1001_1101_0010;
/** The right side's diffusers are longer and shorter by turns, which parts it from the left. */
const SIDE_SPREAD = 0.07;

export interface NetworkSettings {
  readonly space: Space;
  readonly size: number;
  readonly variant: number;
  readonly decay: Decay<Ramp>;
  /** How fast the mix of the lines turns, in hertz. */
  readonly turnHz: Ramp;
}

/** A literal would share its shape with the decay's ramps, and V8 would then box each number that is stored in it. */
class DecayValues implements Decay {
  seconds = 0;
  bassFactor = 0;
  bassHz = 0;
  damping = 0;
  dampingHz = 0;
}

/**
 * A stereo reverb: all-passes, then a feedback delay network with an energy gain of 1.
 *
 * To keep modes from standing still, the feedback matrix rotates (Schlecht and Habets' time-varying matrices). Unlike
 * moving delays this loses no treble, and it cannot add energy. The work is done in chunks on a grid of its own, so the
 * sound does not depend on the block size.
 */
export class ReverbNetwork {
  /** Left and right. `process` fills them. */
  readonly outputs: readonly Float32Array[];
  private readonly kernels = loadKernels<ReverbKernels>();
  private readonly chunk: number;
  private readonly piece: number;
  private readonly lines: readonly Line[];
  private readonly rings: Pointer;
  private readonly diffusers: Pointer;
  private readonly inputs: Pointer;
  private readonly rows: Pointer;
  private readonly earlierRows: Pointer;
  private readonly design: Float32Array;
  private readonly state: Float32Array;
  private readonly earlierState: Float32Array;
  /** The input's gain before and after a chunk, and the diffusers' feedback. */
  private readonly feed: Float32Array;
  private readonly turns: Float32Array;
  /** The cosine and sine of each rotation. */
  private readonly angles = new Float64Array(2 * TURN_SPEEDS.length).fill(Math.SQRT1_2);
  private readonly loss = new LineLoss();
  private readonly decay = new DecayValues();
  private filled = 0;

  constructor(
    arena: Arena,
    private readonly sampleRate: number,
    private readonly settings: NetworkSettings,
  ) {
    const { space, size, variant } = settings;
    const framesWithin = (seconds: number): number =>
      Math.min(BLOCK_FRAMES, 2 ** Math.floor(Math.log2(seconds * sampleRate)));
    this.chunk = framesWithin(CHUNK_SECONDS);
    this.piece = framesWithin(PIECE_SECONDS);
    this.lines = layLines(space, size, variant);
    this.rings = this.makeRings(arena, this.lines, this.chunk);
    const diffusers = space.diffusersMs.flatMap((ms, stage) =>
      [1, -1].map((side) => ({ seconds: (ms / 1000) * (1 + side * SIDE_SPREAD * (-1) ** stage), tapSeconds: 0 })),
    );
    this.diffusers = this.makeRings(arena, diffusers, this.piece);
    const makeRows = (count: number): Pointer => arena.float32((count * ROW_BYTES) / 4).byteOffset;
    this.inputs = makeRows(2);
    this.rows = makeRows(ROW_COUNT);
    this.earlierRows = makeRows(ROW_COUNT);
    // A copy that begins between vectors may write three samples too many.
    this.outputs = [arena.float32(BLOCK_FRAMES + 4), arena.float32(BLOCK_FRAMES + 4)];
    this.design = arena.float32(DESIGN_SIZE);
    this.state = arena.float32(2 * LINE_COUNT);
    this.earlierState = arena.float32(2 * LINE_COUNT);
    this.turns = arena.float32(4 * TURN_SPEEDS.length).fill(Math.SQRT1_2);
    this.feed = arena.float32(3).fill(space.diffusion);
    this.followDecay(0);
    this.redesign();
    this.feed[0] = this.feed[1];
  }

  process(left: Float32Array, right: Float32Array, frames: number): void {
    const { kernels, chunk, inputs, outputs } = this;
    const wet = this.rows + LINE_COUNT * ROW_BYTES;
    for (let done = 0; done < frames; ) {
      const count = Math.min(frames - done, chunk - this.filled);
      const at = 4 * this.filled;
      kernels.copy(inputs + at, left.byteOffset + 4 * done, count);
      kernels.copy(inputs + ROW_BYTES + at, right.byteOffset + 4 * done, count);
      kernels.copy(outputs[0].byteOffset + 4 * done, wet + at, count);
      kernels.copy(outputs[1].byteOffset + 4 * done, wet + ROW_BYTES + at, count);
      done += count;
      this.filled += count;
      if (this.filled === chunk) this.nextChunk(done - 1);
    }
  }

  private makeRings(arena: Arena, lines: readonly Line[], chunk: number): Pointer {
    const { sampleRate } = this;
    const rings = arena.int32(RING_SIZE * lines.length);
    for (const [index, { seconds, tapSeconds }] of lines.entries()) {
      const [delay, tap] = [seconds, tapSeconds].map((time) => Math.max(chunk, Math.round(time * sampleRate)));
      const length = chunk * (1 + Math.ceil(Math.max(delay, tap) / chunk));
      rings.set([arena.float32(length + chunk).byteOffset, 4 * length, 0, 4 * delay, 4 * tap], RING_SIZE * index);
    }
    return rings.byteOffset;
  }

  /** Takes in the chunk that has just been collected, and works out the output for the next. */
  private nextChunk(frame: number): void {
    const { kernels, chunk, rows, rings, inputs, design, state, feed } = this;
    const stages = this.settings.space.diffusersMs.length;
    kernels.diffuseRows(inputs, this.diffusers, stages, feed.byteOffset, this.piece, chunk);
    feed[0] = feed[1];
    this.turn(frame);
    kernels.writeLines(rows, rings, inputs, this.turns.byteOffset, chunk);
    this.filled = 0;

    // A new design fades in over a chunk, for which both designs run from the same state.
    const hasChanged = this.followDecay(frame);
    if (hasChanged) {
      this.earlierState.set(state);
      kernels.readLines(this.earlierRows, rings, design.byteOffset, this.earlierState.byteOffset, chunk);
      this.redesign();
    }
    kernels.readLines(rows, rings, design.byteOffset, state.byteOffset, chunk);
    if (hasChanged) kernels.fadeRows(rows, this.earlierRows, ROW_COUNT, chunk);
  }

  private turn(frame: number): void {
    const { angles, turns } = this;
    const halfStep = (Math.PI * this.settings.turnHz.samples[frame] * this.chunk) / this.sampleRate;
    for (let n = 0; n < TURN_SPEEDS.length; n++) {
      // A rotation by twice the arctangent: exactly of length 1, with no trigonometry.
      const t = halfStep * TURN_SPEEDS[n];
      const scale = 1 / (1 + t * t);
      const cosine = angles[2 * n];
      const sine = angles[2 * n + 1];
      angles[2 * n] = scale * ((1 - t * t) * cosine - 2 * t * sine);
      angles[2 * n + 1] = scale * ((1 - t * t) * sine + 2 * t * cosine);
      turns[4 * n] = cosine;
      turns[4 * n + 1] = sine;
      turns[4 * n + 2] = angles[2 * n];
      turns[4 * n + 3] = angles[2 * n + 1];
    }
  }

  /** Reads the ramps at one frame, and tells whether any has changed. */
  private followDecay(frame: number): boolean {
    const { decay } = this;
    const { seconds, bassFactor, bassHz, damping, dampingHz } = this.settings.decay;
    const hasChanged =
      decay.seconds !== seconds.samples[frame] ||
      decay.bassFactor !== bassFactor.samples[frame] ||
      decay.bassHz !== bassHz.samples[frame] ||
      decay.damping !== damping.samples[frame] ||
      decay.dampingHz !== dampingHz.samples[frame];
    if (!hasChanged) return false;
    decay.seconds = seconds.samples[frame];
    decay.bassFactor = bassFactor.samples[frame];
    decay.bassHz = bassHz.samples[frame];
    decay.damping = damping.samples[frame];
    decay.dampingHz = dampingHz.samples[frame];
    return true;
  }

  private redesign(): void {
    const { design, loss, lines, decay, sampleRate } = this;
    const rate = DECAY_LOSS / decay.seconds;
    let kept = 0;
    for (let side = 0; side < 2; side++) {
      let tapped = 0;
      for (let line = side; line < LINE_COUNT; line += 2) {
        loss.seconds = lines[line].seconds;
        loss.design(decay);
        const bassPole = Math.fround(rootAt(loss.bass.poleHz, sampleRate));
        const treblePole = Math.fround(rootAt(loss.treble.poleHz, sampleRate));
        const bassZero = rootAt(loss.bass.zeroHz, sampleRate);
        const trebleZero = rootAt(loss.treble.zeroHz, sampleRate);
        const shelvesAtZero = ((1 - bassZero) * (1 - trebleZero)) / ((1 - bassPole) * (1 - treblePole));
        design[GAIN + line] = (MIX_GAIN * Math.sqrt(loss.lowestPower)) / shelvesAtZero;
        design[BASS_POLE + line] = bassPole;
        design[BASS_SHARE + line] = bassPole - bassZero;
        design[TREBLE_POLE + line] = treblePole;
        design[TREBLE_SHARE + line] = treblePole - trebleZero;
        design[TAP_WEIGHT + line] = Math.exp(-0.5 * rate * lines[line].tapSeconds);
        tapped += design[TAP_WEIGHT + line] ** 2;
        kept += Math.exp(-rate * loss.seconds) / LINE_COUNT;
      }
      for (let line = side; line < LINE_COUNT; line += 2) {
        design[TAP_WEIGHT + line] *= ((INVERTED_TAPS >> line) & 1 ? -1 : 1) / Math.sqrt(tapped);
      }
    }
    // The level is evened out at the input, so that a change of decay does not make a standing tail jump.
    this.feed[1] = Math.sqrt(1 - kept);
  }
}
