import { describe, expect, test } from 'vitest';
import { joined, noise, sine } from '@/testing';
import { ebur128, hasEbur128 } from '@/testing/ebur128';
import { measureProgramme } from '@/testing/measure-programme';

/** A stereo 1 kHz tone, in parts of [dBFS, seconds]. */
function tones(rate, ...parts) {
  const samples = joined(...parts.map(([db, seconds]) => sine(rate, 1000, db, seconds)));
  return measureProgramme([samples, samples], rate);
}

test.each([8000, 44_100, 48_000, 96_000, 384_000])('a stereo tone at -23 dBFS reads -23 LUFS at %i Hz', (rate) => {
  const reading = tones(rate, [-23, 3.2]);
  for (const lufs of [reading.momentaryLufs, reading.shortTermLufs, reading.integratedLufs]) {
    expect(lufs).toBeCloseTo(-23, 1);
  }
});

test('the gates leave out pauses and quiet passages (Tech 3341, case 4)', () => {
  const { integratedLufs } = tones(16_000, [-72, 10], [-36, 10], [-23, 60], [-36, 10], [-72, 10]);
  expect(Math.abs(integratedLufs + 23)).toBeLessThan(0.1);
});

test.each([
  [10, [-20, -30]],
  [5, [-20, -15]],
  [20, [-40, -20]],
  [15, [-50, -35, -20, -35, -50]],
])('the range is %i LU for tones at %j dBFS (Tech 3342)', (rangeLu, levels) => {
  expect(tones(8000, ...levels.map((db) => [db, 20])).rangeLu).toBeCloseTo(rangeLu, 1);
});

test('silence has no loudness and no range', () => {
  expect(tones(8000, [-Infinity, 4])).toMatchObject({ integratedLufs: -Infinity, rangeLu: 0 });
});

test('a signal far over full scale is still measured', () => {
  expect(tones(48_000, [50, 1]).integratedLufs).toBeCloseTo(50, 1);
});

test('the block size makes no difference', () => {
  const input = [joined(noise(9000, -6), noise(20_000, -20, 2))];
  const whole = measureProgramme(input, 11_025);
  for (const blockFrames of [1, 37]) {
    expect(measureProgramme(input, 11_025, blockFrames).integratedLufs).toBeCloseTo(whole.integratedLufs, 4);
  }
});

describe.skipIf(!hasEbur128)('against ffmpeg', () => {
  test.each([
    [44_100, 2],
    [96_000, 1],
    [48_000, 6],
    [22_050, 8],
  ])('swelling noise and bass at %i Hz, in %i channels', (rate, count) => {
    const bass = sine(rate, 45, -6, 8);
    const input = Array.from({ length: count }, (_, c) =>
      noise(8 * rate, -10 - c, c).map((x, i) => (x + bass[i]) * Math.sin(i / rate / 2 + c / 9) ** 2),
    );
    const ours = measureProgramme(input, rate);
    const theirs = ebur128(input, rate);
    for (const key of ['momentaryLufs', 'shortTermLufs', 'integratedLufs', 'rangeLu']) {
      expect(ours[key], key).toBeCloseTo(theirs[key], 1);
    }
  });
});
