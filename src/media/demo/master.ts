import { dbToGain } from '@/dsp/decibels';
import { fade, filter, framesIn, RATE, type Sound, type Stereo } from './synthesis';

/** In frames; primes, so that the echoes never line up. */
const ROOM_DELAYS = [1153, 1399, 1657, 1949, 2269, 2617, 3001, 3433];
const DIFFUSER_DELAYS = [149, 211, 401, 577];
const ROOM_SECONDS = 1.6;
const ROOM_LEVEL = 0.25;
/** The coefficient of the walls' one-pole low-pass, which makes the treble die first. */
const BRIGHTNESS = 0.62;

const CEILING = dbToGain(-3.6);
const LIMITER_STEP_FRAMES = 96;
const LIMITER_RECOVERY = 1 - Math.exp(-LIMITER_STEP_FRAMES / (0.06 * RATE));

/** An all-pass that smears each transient into many. */
function diffuse(sound: Sound, delay: number): void {
  const ring = new Float32Array(delay);
  for (let i = 0, at = 0; i < sound.length; i++) {
    const fed = sound[i] + 0.62 * ring[at];
    sound[i] = ring[at] - 0.62 * fed;
    ring[at] = fed;
    if (++at === delay) at = 0;
  }
}

/** Adds the reverberation of `send`, which it uses up: a feedback delay network with a Householder matrix. */
export function addRoom([left, right]: Stereo, send: Sound): void {
  filter(filter(send, 'highPass', 220), 'lowPass', 8000);
  // A constant at -240 dBFS keeps the tails from becoming denormal, and slow.
  for (let i = 0; i < send.length; i++) send[i] += 1e-12;
  for (const delay of DIFFUSER_DELAYS) diffuse(send, delay);

  const count = ROOM_DELAYS.length;
  const mask = 4095;
  const lines = new Float32Array(count * (mask + 1));
  const losses = Float64Array.from(ROOM_DELAYS, (delay) => dbToGain((-60 * delay) / framesIn(ROOM_SECONDS)));
  const echoes = new Float64Array(count);
  for (let i = 0; i < send.length; i++) {
    let sum = 0;
    for (let n = 0; n < count; n++) {
      echoes[n] += BRIGHTNESS * (losses[n] * lines[((i - ROOM_DELAYS[n]) & mask) * count + n] - echoes[n]);
      sum += echoes[n];
    }
    const shared = send[i] - (2 / count) * sum;
    for (let n = 0; n < count; n++) lines[(i & mask) * count + n] = echoes[(n + 3) & (count - 1)] + shared;
    left[i] += ROOM_LEVEL * (echoes[0] - echoes[3] + echoes[4] - echoes[7]);
    right[i] += ROOM_LEVEL * (echoes[1] - echoes[2] + echoes[5] - echoes[6]);
  }
}

/** Keeps the few highest drum peaks under the ceiling. */
function limit([left, right]: Stereo): void {
  let from = 1;
  for (let start = 0; start < left.length; start += LIMITER_STEP_FRAMES) {
    // Looking through the next step too, the gain is down by the time its peak comes.
    let peak = 0;
    for (let i = start, end = Math.min(left.length, start + 2 * LIMITER_STEP_FRAMES); i < end; i++) {
      peak = Math.max(peak, Math.abs(left[i]), Math.abs(right[i]));
    }
    const to = Math.min(CEILING / peak, from + (1 - from) * LIMITER_RECOVERY);
    for (let i = start, end = Math.min(left.length, start + LIMITER_STEP_FRAMES); i < end; i++) {
      const eased = from + ((to - from) * (i - start)) / LIMITER_STEP_FRAMES;
      left[i] *= eased;
      right[i] *= eased;
    }
    from = to;
  }
}

export function master(mix: Stereo): Stereo {
  for (const side of mix) fade(filter(side, 'highPass', 24), 0, 1.6);
  limit(mix);
  return mix;
}
