import { Random } from '@/dsp';
import type { Asset } from '@/plugin';

export type RoomName = 'booth' | 'room' | 'plate' | 'hall' | 'church';

interface Room {
  /** The time to fall by 60 dB. */
  readonly decaySeconds: readonly [bass: number, middle: number, treble: number];
  /** Before the first reflection. */
  readonly gapSeconds: number;
  /** Until the reflections are too dense to tell apart. */
  readonly buildSeconds: number;
  readonly trebleGain: number;
}

export const ROOMS: Readonly<Record<RoomName, Room>> = {
  booth: { decaySeconds: [0.3, 0.25, 0.16], gapSeconds: 0.003, buildSeconds: 0.012, trebleGain: 0.6 },
  room: { decaySeconds: [0.7, 0.55, 0.32], gapSeconds: 0.006, buildSeconds: 0.03, trebleGain: 0.5 },
  plate: { decaySeconds: [1.3, 1.6, 1.1], gapSeconds: 0.003, buildSeconds: 0.002, trebleGain: 0.9 },
  hall: { decaySeconds: [2.3, 1.9, 1], gapSeconds: 0.02, buildSeconds: 0.09, trebleGain: 0.45 },
  church: { decaySeconds: [4.6, 3.8, 1.6], gapSeconds: 0.035, buildSeconds: 0.16, trebleGain: 0.35 },
};

/** Rooms are made at one rate and resampled like files, so that they sound the same at every rate. */
const RATE = 48_000;
const BASS_HZ = 300;
const TREBLE_HZ = 4000;
/** The share of the samples that hold a reflection, at the start. */
const FIRST_DENSITY = 0.01;
/** A response ends once it has fallen by 72 dB. */
const DECAYS_KEPT = 1.2;

/** Two equal poles. */
function lowPass(hz: number): (sample: number) => number {
  const rate = -Math.expm1((-2 * Math.PI * hz) / RATE);
  const state = new Float64Array(2);
  return (sample) => {
    state[0] += rate * (sample - state[0]);
    state[1] += rate * (state[0] - state[1]);
    return state[1];
  };
}

/** Random reflections that grow denser with the square of the time, as in a real room, and die away by band. */
function reflections({ decaySeconds, gapSeconds, buildSeconds, trebleGain }: Room, random: Random): Float32Array {
  const gap = Math.round(gapSeconds * RATE);
  const samples = new Float32Array(gap + Math.round(DECAYS_KEPT * Math.max(...decaySeconds) * RATE));
  const levels = [1, 1, trebleGain];
  const falls = decaySeconds.map((seconds) => 1000 ** (-1 / (seconds * RATE)));
  const belowMiddle = lowPass(BASS_HZ);
  const belowTreble = lowPass(TREBLE_HZ);
  for (let i = 0; gap + i < samples.length; i++) {
    const density = Math.min(1, FIRST_DENSITY + (i / (buildSeconds * RATE)) ** 2);
    // Sparse reflections are stronger, but not by enough to keep the power level: the sound swells.
    const hit = Math.abs(random.next()) < density ? random.next() / density ** 0.35 : 0;
    const bass = belowMiddle(hit);
    const lower = belowTreble(hit);
    samples[gap + i] = levels[0] * bass + levels[1] * (lower - bass) + levels[2] * (hit - lower);
    for (let band = 0; band < levels.length; band++) levels[band] *= falls[band];
  }
  return samples;
}

/** A stereo response with no direct sound, at no particular level. */
export function synthesizeRoom(name: RoomName): Asset {
  return { sampleRate: RATE, channels: [101, 2002].map((seed) => reflections(ROOMS[name], new Random(seed))) };
}
