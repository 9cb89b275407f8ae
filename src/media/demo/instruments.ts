import { Random } from '@/dsp/random';
import { addPartial, addWave, decay, fade, filter, layer, noise, type Sound, silence, waveTable } from './synthesis';

/** Plays a pitch for as long as its key is held; the sound may ring on. */
export type Instrument = (hz: number, seconds: number) => Sound;

/** A struck tine: a round tone whose overtones soon fade, with a short metallic ping. */
export const electricPiano: Instrument = (hz, seconds) => {
  const sound = silence(seconds + 0.12);
  for (const [i, level] of [1, 0.5, 0.26, 0.17, 0.09, 0.06, 0.03, 0.02].entries()) {
    addPartial(sound, hz * (i + 1), level, 1.9 / (1 + 0.7 * i), i * i);
  }
  addPartial(sound, hz * 1.003, 0.25, 1.6, 1);
  addPartial(sound, hz * 7.1, 0.09, 0.12);
  addPartial(sound, hz * 14.2, 0.04, 0.05);
  return fade(sound, 0.002, 0.12);
};

/** The modes of a slightly stiff string, plucked near one end. The higher ones die first. */
function pluckedString(hz: number, seconds: number, pluckPlace: number, dampingHz: number, rollOff: number): Sound {
  const sound = silence(seconds);
  for (let n = 1; n <= 48; n++) {
    const modeHz = n * hz * Math.sqrt(1 + 2e-5 * n * n);
    const level = Math.sin(Math.PI * n * pluckPlace) / n ** rollOff;
    addPartial(sound, modeHz, level, 1.1 / (1 + (modeHz / dampingHz) ** 1.3), 0.4 * n * n);
  }
  return sound;
}

export const guitar: Instrument = (hz, seconds) => {
  const pick = decay(filter(noise(0.04, hz), 'bandPass', 3500), 0.004);
  return fade(layer(pluckedString(hz, seconds + 0.2, 0.13, 1300, 1.05), pick, 0.25), 0.001, 0.2);
};

export const bass: Instrument = (hz, seconds) => fade(pluckedString(hz, seconds + 0.02, 0.23, 260, 1.45), 0.004, 0.05);

/** A metal bar, with the overtones of a glockenspiel. */
export const bell: Instrument = (hz) => {
  const sound = silence(2);
  addPartial(sound, hz, 1, 0.55);
  addPartial(sound, hz * 2.76, 0.3, 0.16);
  addPartial(sound, hz * 5.4, 0.16, 0.07);
  addPartial(sound, hz * 8.93, 0.08, 0.03);
  return fade(sound, 0.001, 0.5);
};

const REED = waveTable([1, 0.42, 0.36, 0.15, 0.13, 0.06, 0.05, 0.025, 0.02, 0.01, 0.008]);

/** A breathy wind voice that slides into its note, and adds vibrato as it holds it. */
export const lead: Instrument = (hz, seconds) => {
  const sound = silence(seconds + 0.07);
  const vibrato = (t: number): number => 0.006 * Math.min(1, (t / 0.6) ** 2) * Math.sin(2 * Math.PI * 5.2 * t);
  addWave(sound, REED, (t) => hz * (1 + vibrato(t) - 0.015 * Math.exp(-t / 0.02)));
  const breath = decay(filter(noise(seconds, hz), 'bandPass', 4 * hz, 1.2), 0.12);
  return fade(decay(layer(sound, breath, 0.3), 1.3), 0.018, 0.11);
};

const SOFT_SAW = waveTable(Array.from({ length: 28 }, (_, i) => (-1) ** i / (i + 1) / (1 + (i / 12) ** 2)));

/** Detuned saws. Each seed detunes them differently, so two seeds make a wide pair. */
export function strings(seed: number): Instrument {
  return (hz, seconds) => {
    const random = new Random(seed + Math.round(hz));
    const sound = silence(seconds + 0.45);
    for (const side of [-1, 1]) {
      const detunedHz = hz * (1 + side * (0.003 + 0.0015 * random.next()));
      addWave(sound, SOFT_SAW, () => detunedHz, Math.abs(random.next()) % 1);
    }
    return fade(sound, 0.35, 0.6);
  };
}
