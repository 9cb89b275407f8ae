import plugins from 'virtual:plugins';
import { expect, test } from 'vitest';
import { allEffects } from '@/chain';
import { openEntries } from '@/formats/effetune';
import type { JsonObject } from '@/params';
import { lookupIn } from '@/plugin';

function valuesOf(entry: JsonObject) {
  const [effect] = allEffects(openEntries([entry]).chain);
  return lookupIn(plugins)(effect.type)?.params.read(effect.params);
}

const near = (value: number) => expect.closeTo(value, 2);

test.each([
  [
    { nm: 'Auto Filter', md: 'Envelope', dr: 'Down', lf: 5000, hf: 100 },
    { source: 'level', from: 5000, to: 100 },
  ],
  [
    { nm: 'Auto Filter', dr: 'Down', ft: 'High-pass' },
    { source: 'wave', type: 'highPass', from: 200, to: 4000 },
  ],
  [{ nm: 'Auto Pan', wf: 'Triangle', ph: 180 }, { phase: 90 }],
  [
    { nm: 'Chorus', dl: 10.2, dp: 2, ss: 100 },
    { depth: 20, stereoPhase: 0 },
  ],
  [
    { nm: 'Chorus', md: 'Stereo Chorus', dl: 2, dp: 9, ss: 100, vc: 5 },
    { depth: 100, stereoPhase: 90, voices: 2 },
  ],
  [{ nm: 'Doppler Distortion' }, { excursion: near(1.333), resonance: near(71.18), q: near(8.944) }],
  [
    { nm: 'Doppler Distortion', sc: 1, sm: 0.5, df: 0 },
    { excursion: near(16.21), resonance: 5, q: 100 },
  ],
  [
    { nm: 'Frequency Shifter', sh: -40 },
    { mode: 'shift', shift: 40, direction: 'down' },
  ],
  [
    { nm: 'Frequency Shifter', md: 'Barber-pole', mn: 900, mx: 30 },
    { sweepFrom: 30, shift: 900, mix: 100 },
  ],
  [
    { nm: 'Phaser', md: 'Barber-pole', dr: 'Down', st: 7 },
    { sweep: 'falling', notches: 4 },
  ],
  [
    { nm: 'Rotary Speaker', ss: 'Fast', sp: 200 },
    { hornSpeed: 13.6, drumSpeed: 11.8, inertia: 1.43 },
  ],
  [
    { nm: 'Tremolo', rn: 40, rc: 40, cs: 50 },
    { random: near(0.703), regularity: near(Math.SQRT1_2) },
  ],
  [
    { nm: 'Wow Flutter', rn: 40, rc: 20, rs: 0 },
    { random: near(1.111), delay: near(15.56) },
  ],
] as [JsonObject, object][])('%j opens as %j', (entry, expected) => {
  expect(valuesOf(entry)).toMatchObject(expected);
});

test.each([
  [{ nm: 'Doppler Distortion', cf: 100, sc: 10, sm: 0.001 }, 'limited to 500 mm'],
  [{ nm: 'Tremolo', rn: 96, rc: 1000, rs: 0 }, 'limited to 12 dB'],
] as [JsonObject, string][])('%j warns of what is beyond our range', (entry, words) => {
  expect(openEntries([entry]).warnings.join()).toContain(words);
});
