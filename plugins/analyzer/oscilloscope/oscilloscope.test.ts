import { expect, test } from 'vitest';
import { differenceDb, impulse, joined, noise, renderFully, sine } from '@/testing';
import { Oscilloscope, params } from './plugin';
import { Sweeper } from './sweeper';

const RATE = 48_000;

/** Every picture that the view would show. */
function sweepsOf(input, settings, rate = RATE) {
  const sweeper = new Sweeper(rate, 1000);
  const values = params.read(params.write(settings));
  const sweeps = renderFully(new Oscilloscope(), rate, input).measurements.map((numbers) => {
    sweeper.push(numbers, values);
    return sweeper.sweep;
  });
  return [...new Set(sweeps)].filter(Boolean);
}

test.each([
  ['rising', 0, 0],
  ['falling', 0, Math.PI],
  ['rising', 0.5, Math.PI / 6],
])('a %s edge through %d holds a sine still, between the samples too', (edge, level, phase) => {
  const sweeps = sweepsOf([sine(RATE, 997, 0, 0.3)], { time: 3, edge, level });
  expect(sweeps.length).toBeGreaterThan(10);
  for (const { times, traces } of sweeps) {
    expect(
      differenceDb(
        traces[0],
        times.map((ms) => Math.sin(2 * Math.PI * 0.997 * ms + phase)),
      ),
    ).toBeLessThan(-50);
  }
});

test('a treble tone is drawn as a sine, not as lines between its samples', () => {
  const [{ traces }] = sweepsOf([sine(RATE, RATE / 4, 0, 0.05, Math.PI / 4)], { time: 1 });
  expect(Math.max(...traces[0])).toBeCloseTo(1, 1);
});

test('noise on a slope does not trigger on the wrong edge', () => {
  const hiss = noise(RATE, -26);
  for (const { times, traces } of sweepsOf([sine(RATE, 50, 0).map((x, i) => x + hiss[i])], { time: 15 }).slice(1)) {
    expect(traces[0][times.findIndex((ms) => ms >= 5)]).toBeGreaterThan(0.9);
  }
});

test('without a trigger, Auto sweeps anyway and Wait does not', () => {
  const input = [sine(RATE, 200, -20, 0.3)];
  const last = sweepsOf(input, { level: 0.5 }).at(-1);
  expect(last.isTriggered).toBe(false);
  expect(Math.max(...last.traces[0])).toBeCloseTo(0.1, 3);
  expect(sweepsOf(input, { level: 0.5, mode: 'wait' })).toEqual([]);
});

test.each([48_000, 384_000])('the longest sweep catches and keeps a single sample at %i Hz', (rate) => {
  const sweeps = sweepsOf(
    [joined(new Float32Array(rate / 2), impulse(rate, 0.75))],
    { time: 200, level: 0.5, mode: 'wait' },
    rate,
  );
  expect(sweeps).toHaveLength(1);
  expect(Math.abs(sweeps[0].times[sweeps[0].traces[0].indexOf(0.75)])).toBeLessThan(0.5);
});

test('the hold-off spaces the sweeps', () => {
  expect(sweepsOf([sine(RATE, 1000, 0)], { time: 5, holdOff: 300 })).toHaveLength(4);
});

test('shows left and right, or their average', () => {
  const input = [sine(RATE, 500, 0, 0.1), sine(RATE, 500, -20, 0.1)];
  const peaksOf = (traces) =>
    sweepsOf(input, { traces })
      .at(-1)
      .traces.map((trace) => Math.max(...trace).toFixed(2));
  expect(peaksOf('stereo')).toEqual(['1.00', '0.10']);
  expect(peaksOf('mono')).toEqual(['0.55']);
});
