import type { Channels } from '@/dsp/limits';

type Speaker = 'L' | 'R' | 'C' | 'LFE' | 'BL' | 'BR' | 'BC' | 'SL' | 'SR';

/** The speakers of mono to 7.1 in WAV order, by channel count. */
export const LAYOUTS: readonly (readonly Speaker[])[] = [
  [],
  ['C'],
  ['L', 'R'],
  ['L', 'R', 'C'],
  ['L', 'R', 'BL', 'BR'],
  ['L', 'R', 'C', 'BL', 'BR'],
  ['L', 'R', 'C', 'LFE', 'BL', 'BR'],
  ['L', 'R', 'C', 'LFE', 'BC', 'SL', 'SR'],
  ['L', 'R', 'C', 'LFE', 'BL', 'BR', 'SL', 'SR'],
];

type Feeds = Partial<Record<Speaker, number>>;

const HALF_POWER = Math.SQRT1_2;
/** Where a channel goes if its speaker is absent: the first choice whose speakers are there. After ITU-R BS.775. */
const STAND_INS: Readonly<Record<Speaker, readonly Feeds[]>> = {
  L: [{ C: HALF_POWER }],
  R: [{ C: HALF_POWER }],
  C: [{ L: HALF_POWER, R: HALF_POWER }],
  LFE: [],
  BL: [{ SL: 1 }, { L: HALF_POWER }, { C: 0.5 }],
  BR: [{ SR: 1 }, { R: HALF_POWER }, { C: 0.5 }],
  SL: [{ BL: 1 }, { L: HALF_POWER }, { C: 0.5 }],
  SR: [{ BR: 1 }, { R: HALF_POWER }, { C: 0.5 }],
  BC: [{ BL: HALF_POWER, BR: HALF_POWER }, { L: 0.5, R: 0.5 }, { C: HALF_POWER }],
};

/** The gain of each input in each output, scaled so that no output can exceed full scale. */
export function mixMatrix(fromCount: number, toCount: number): number[][] {
  const speakers = LAYOUTS[toCount];
  const isThere = (feeds: Feeds): boolean => Object.keys(feeds).every((name) => speakers.includes(name as Speaker));
  const feeds = LAYOUTS[fromCount].map((speaker) => {
    const choices: Feeds[] = [{ [speaker]: 1 }, ...STAND_INS[speaker]];
    return (fromCount === 1 ? [{ L: 1, R: 1 }, ...choices] : choices).find(isThere);
  });
  const matrix = speakers.map((speaker) => feeds.map((gains) => gains?.[speaker] ?? 0));
  const loudest = Math.max(1, ...matrix.map((gains) => gains.reduce((sum, gain) => sum + gain)));
  return matrix.map((gains) => gains.map((gain) => gain / loudest));
}

export function applyMatrix(matrix: readonly (readonly number[])[], channels: Channels): Float32Array[] {
  return matrix.map((gains) => {
    const output = new Float32Array(channels[0].length);
    for (const [c, gain] of gains.entries()) {
      const input = channels[c];
      if (gain > 0) for (let i = 0; i < output.length; i++) output[i] += gain * input[i];
    }
    return output;
  });
}
