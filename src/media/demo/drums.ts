import { Random } from '@/dsp/random';
import { addPartial, addWave, decay, fade, filter, layer, noise, type Sound, silence, waveTable } from './synthesis';

const SKIN = waveTable([1, 0.08, 0.04]);

/** A skin's pitch falls as the blow's tension leaves it. */
function skin(hz: number, bend: number, bendSeconds: number, decaySeconds: number): Sound {
  const sound = silence(5 * decaySeconds);
  addWave(sound, SKIN, (t) => hz * (1 + bend * Math.exp(-t / bendSeconds)));
  return fade(decay(sound, decaySeconds), 0, 2 * decaySeconds);
}

const stick = (hz: number, seed: number): Sound => decay(filter(noise(0.06, seed), 'bandPass', hz, 0.6), 0.005);

export const kick = (): Sound => layer(skin(49, 2.6, 0.018, 0.085), stick(2800, 1), 0.55);

export const tom = (hz: number): Sound => layer(skin(hz, 0.5, 0.04, 0.13), stick(2000, hz), 0.6);

export function snare(seed: number): Sound {
  const wires = filter(filter(noise(0.5, seed), 'highPass', 900), 'lowPass', 9500, 0.5);
  const sound = decay(filter(wires, 'bell', 2200, 0.7, 1.6), 0.062, 0.8);
  addPartial(sound, 331, 0.25, 0.04);
  addPartial(sound, 478, 0.12, 0.05);
  return fade(layer(sound, skin(185, 0.35, 0.01, 0.045), 0.7), 0.0004, 0.1);
}

/** Many unrelated modes over a bed of hiss. */
function metal(lowestHz: number, decaySeconds: number, seed: number): Sound {
  const random = new Random(seed);
  const sound = decay(noise(6 * decaySeconds, seed), 0.85 * decaySeconds);
  for (let mode = 0; mode < 50; mode++) {
    const hz = lowestHz * (15_000 / lowestHz) ** Math.abs(random.next());
    addPartial(sound, hz, 0.09, decaySeconds * (1 + 0.4 * random.next()), Math.PI * random.next());
  }
  filter(filter(sound, 'highPass', 1.3 * lowestHz), 'lowPass', 14_500, 0.6);
  return fade(sound, 0.0004, 2 * decaySeconds);
}

export const closedHat = (seed: number): Sound => metal(4800, 0.024, seed);
export const openHat = (seed: number): Sound => metal(4400, 0.11, seed);
export const crash = (seed: number): Sound => filter(metal(1700, 0.7, seed), 'highShelf', 8000, 0.6, 0.6);

export const shaker = (seed: number): Sound =>
  fade(decay(filter(noise(0.12, seed), 'bandPass', 7000, 1.1), 0.03), 0.012, 0.04);
