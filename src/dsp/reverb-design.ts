// What a reverb's delay lines are and how much each loses, apart from running them. Views and converters use it too.

import { Random } from './random';

export const LINE_COUNT = 16;
/** The decay time and the level of a reverb are true at this frequency. */
export const MIDDLE_HZ = 1000;
/** 60 dB, as the natural logarithm of a power. */
export const DECAY_LOSS = 6 * Math.LN10;
/** No shelf goes deeper than 50 dB in one pass, which is as good as silence. */
const DEEPEST_LOSS = 11.5;

/** The character of a reverb. Its times are in milliseconds. */
export interface Space {
  /** The delay lines lie between these two, at a size of 1. */
  readonly shortestMs: number;
  readonly longestMs: number;
  readonly firstReflectionMs: number;
  /** The all-passes that smear the input, and their feedback. */
  readonly diffusersMs: readonly number[];
  readonly diffusion: number;
}

/** About when the first hundredth of the energy has arrived: the diffusers hold most of a reflection back. */
export const onsetMsOf = ({ firstReflectionMs, diffusersMs }: Space): number =>
  firstReflectionMs + 0.4 * diffusersMs.reduce((sum, ms) => sum + ms);

/** Even lines belong to the left side, and odd ones to the right. */
export interface Line {
  readonly seconds: number;
  /** Where the output listens to it. */
  readonly tapSeconds: number;
}

export interface Decay<Value = number> {
  /** The time to fall by 60 dB at `MIDDLE_HZ`. */
  readonly seconds: Value;
  /** The decay time far below `bassHz`, as a factor. */
  readonly bassFactor: Value;
  readonly bassHz: Value;
  /** The share of the decay time that is lost far above `dampingHz`. */
  readonly damping: Value;
  readonly dampingHz: Value;
}

/**
 * The lines are uneven, so that their echoes never fall into step. The taps are spread over one mean length, which is
 * how long the input takes to come round again: so the sound is as strong at its start as its decay implies.
 * Each `variant` sounds alike, but is unrelated to the others.
 */
export function layLines({ shortestMs, longestMs, firstReflectionMs }: Space, size: number, variant = 0): Line[] {
  const random = new Random(7 + variant);
  const placeOf = (rank: number): number => (rank + 0.4 * random.next()) / (LINE_COUNT - 1);
  // Left and right take turns at being first.
  const ranks = Array.from({ length: LINE_COUNT }, (_, line) => line ^ ((line >> 1) & 1));
  const lengths = ranks.map((rank) => (size * shortestMs * (longestMs / shortestMs) ** placeOf(rank)) / 1000);
  const span = lengths.reduce((sum, seconds) => sum + seconds) / (LINE_COUNT + 1);
  return ranks.map((rank, line) => ({
    seconds: lengths[line],
    tapSeconds: firstReflectionMs / 1000 + span * Math.abs(placeOf(rank)),
  }));
}

/** A first-order shelf that leaves the lowest frequencies alone. */
class Shelf {
  /** The loss far above the corner, as the logarithm of a power. Below zero it is a gain. */
  loss = 0;
  poleHz = MIDDLE_HZ;
  zeroHz = MIDDLE_HZ;
  /** Set this and `loss`, then call `design`: the part of the loss that is due at `MIDDLE_HZ`. */
  middleShare = 0;

  design(): void {
    const loss = Math.abs(this.loss) < 1e-9 ? 1e-9 : this.loss;
    const middle = Math.expm1(-loss * this.middleShare);
    this.poleHz = MIDDLE_HZ * Math.sqrt((Math.expm1(-loss) - middle) / middle);
    this.zeroHz = this.poleHz * Math.exp(loss / 2);
  }

  powerAt(hz: number): number {
    return (1 + (hz / this.zeroHz) ** 2) / (1 + (hz / this.poleHz) ** 2);
  }
}

/**
 * What one line loses in a pass. Every line loses in proportion to its length, so all modes of a frequency die at one
 * rate and none is left ringing. It is mutable so that the audio thread can redesign it without allocating.
 */
export class LineLoss {
  /** Set this, then call `design`. */
  seconds = 0;
  /** The power that is left of the lowest frequencies. No frequency is left with 1 or more. */
  lowestPower = 1;
  readonly bass = new Shelf();
  readonly treble = new Shelf();

  design(decay: Decay): void {
    const { bass, treble } = this;
    bass.middleShare = 1 / (1 + (decay.bassHz / MIDDLE_HZ) ** 2);
    treble.middleShare = 1 / (1 + (decay.dampingHz / MIDDLE_HZ) ** 2);
    const bassRate = 1 / decay.bassFactor;
    const trebleRate = decay.damping / (1 - decay.damping);
    const middleRate = bassRate + (1 - bassRate) * bass.middleShare + trebleRate * treble.middleShare;
    const middleLoss = (DECAY_LOSS * this.seconds) / decay.seconds;
    const unit = middleLoss / middleRate;
    bass.loss = Math.max(-DEEPEST_LOSS, Math.min(DEEPEST_LOSS, unit * (1 - bassRate)));
    treble.loss = Math.min(DEEPEST_LOSS, unit * trebleRate);
    const lowestLoss = middleLoss - bass.loss * bass.middleShare - treble.loss * treble.middleShare;
    this.lowestPower = Math.exp(-Math.min(lowestLoss, 2 * DEEPEST_LOSS));
    bass.design();
    treble.design();
  }

  powerAt(hz: number): number {
    return this.lowestPower * this.bass.powerAt(hz) * this.treble.powerAt(hz);
  }
}

export interface Tail {
  /** The time to fall by 60 dB. */
  secondsAt(hz: number): number;
  /** The energy of the whole response, which is 1 at `MIDDLE_HZ`. */
  energyAt(hz: number): number;
}

/** Predicts what a network of these lines does. */
export function tailOf(lines: readonly Line[], decay: Decay): Tail {
  const losses = lines.map(({ seconds }) => {
    const loss = new LineLoss();
    loss.seconds = seconds;
    loss.design(decay);
    return loss;
  });
  const meanOf = (value: (loss: LineLoss) => number): number =>
    losses.reduce((sum, loss) => sum + value(loss), 0) / losses.length;
  const lostAt = (hz: number): number => 1 - meanOf((loss) => loss.powerAt(hz));
  const meanSeconds = meanOf(({ seconds }) => seconds);
  const lostInMiddle = lostAt(MIDDLE_HZ);
  return {
    secondsAt(hz) {
      // The tail falls at the rate which, if it were made up for, would leave a pass with no loss.
      let rate = 0;
      for (let step = 0; step < 4; step++) {
        rate -= Math.log(meanOf((loss) => loss.powerAt(hz) * Math.exp(rate * loss.seconds))) / meanSeconds;
      }
      return DECAY_LOSS / rate;
    },
    energyAt: (hz) => lostInMiddle / lostAt(hz),
  };
}
