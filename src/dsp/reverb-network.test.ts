import { expect, test } from 'vitest';
import { differenceDb, noise, peakDb } from '@/testing';
import { Arena } from './arena';
import { loadKernels } from './wasm';

const [ROW, CHUNK, CHUNKS] = [144, 8, 40];
const DELAYS = Array.from({ length: 16 }, (_, line) => 9 + 3 * line);
const TAPS = DELAYS.map((_, line) => 8 + line);
const sign = (row, column) => ((row & column) === 1 || (row & column) === 2 ? -1 : 1);

/** Gains, bass poles and shares, treble poles and shares, and tap weights. */
const design = [0.3, 0.9, 0.01, 0.4, -0.2, 0.5].flatMap((value) => DELAYS.map((_, line) => value * (1 - line / 99)));
const angles = [0.3, 1.1, 2.5, -0.7];

/** The same network, a frame at a time. */
function plainNetwork(inputs) {
  const lines = DELAYS.map(() => []);
  const states = DELAYS.map(() => [0, 0]);
  const outputs = [[], []];
  for (let n = 0; n < inputs[0].length; n++) {
    const damped = lines.map((past, line) => {
      const [gain, bassPole, bassShare, treblePole, trebleShare] = [0, 1, 2, 3, 4].map(
        (row) => design[16 * row + line],
      );
      const [bass, treble] = states[line];
      const x = gain * (past[n - DELAYS[line]] ?? 0);
      const y = x + bassShare * bass;
      states[line] = [x + bassPole * bass, y + treblePole * treble];
      return y + trebleShare * treble;
    });
    for (const [side, output] of outputs.entries()) {
      const tapped = lines.map((past, line) =>
        line % 2 === side ? design[80 + line] * (past[n - TAPS[line]] ?? 0) : 0,
      );
      output.push(tapped.reduce((a, b) => a + b));
    }
    for (const [column, angle] of angles.entries()) {
      const [a, b, c, d] = [0, 4, 8, 12].map((at) =>
        damped.slice(at, at + 4).reduce((sum, x, k) => sum + sign(column, k) * x, 0),
      );
      const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
      const [p, q, r, s] = [cos * a + sin * b, cos * b - sin * a, cos * c + sin * d, cos * d - sin * c];
      for (const [group, x] of [p + r, q + s, p - r, q - s].entries())
        lines[4 * group + column].push(x + inputs[column % 2][n]);
    }
  }
  return outputs;
}

function setUp(delays, taps = delays) {
  const arena = new Arena();
  const floats = (values) => {
    const array = arena.float32(values.length);
    array.set(values);
    return array.byteOffset;
  };
  const rings = arena.int32(5 * delays.length);
  rings.set(delays.flatMap((delay, line) => [arena.float32(72).byteOffset, 4 * 64, 0, 4 * delay, 4 * taps[line]]));
  return {
    kernels: loadKernels<Record<string, (...numbers: number[]) => void>>(),
    arena,
    floats,
    rings: rings.byteOffset,
  };
}

const inputs = [1, 2].map((seed) => noise(CHUNK * CHUNKS, -6, seed));

test('the lines match a plain network', () => {
  const { kernels, arena, floats, rings } = setUp(DELAYS, TAPS);
  const [rows, inputRows, state] = [18 * ROW, 2 * ROW, 32].map((length) => arena.float32(length));
  const turns = floats(angles.flatMap((angle) => [Math.cos(angle), Math.sin(angle), Math.cos(angle), Math.sin(angle)]));
  const designAt = floats(design);
  const outputs = inputs.map(() => new Float32Array(CHUNK * CHUNKS));
  for (let at = 0; at < CHUNK * CHUNKS; at += CHUNK) {
    kernels.readLines(rows.byteOffset, rings, designAt, state.byteOffset, CHUNK);
    for (const side of [0, 1]) {
      outputs[side].set(rows.subarray((16 + side) * ROW, (16 + side) * ROW + CHUNK), at);
      inputRows.set(inputs[side].subarray(at, at + CHUNK), side * ROW);
    }
    kernels.writeLines(rows.byteOffset, rings, inputRows.byteOffset, turns, CHUNK);
  }
  for (const [side, expected] of plainNetwork(inputs).entries()) {
    expect(differenceDb(outputs[side], expected) - peakDb(expected)).toBeLessThan(-110);
  }
  arena.release();
});

test('the diffusers match plain all-passes', () => {
  const delays = [9, 11, 23, 17];
  const { kernels, arena, floats, rings } = setUp(delays);
  const rows = arena.float32(2 * ROW);
  for (const side of [0, 1]) rows.set(inputs[side].subarray(0, 128), side * ROW);
  kernels.diffuseRows(rows.byteOffset, rings, 2, floats([0.5, 0.5, 0.6]), CHUNK, 128);
  const allPass = (samples, delay, share) => {
    const out = [];
    for (const [n, x] of samples.entries()) out.push((samples[n - delay] ?? 0) + share * ((out[n - delay] ?? 0) - x));
    return out;
  };
  for (const side of [0, 1]) {
    const halved = Array.from(inputs[side].subarray(0, 128), (x) => x / 2);
    const expected = allPass(allPass(halved, delays[side], 0.6), delays[2 + side], -0.6);
    expect(differenceDb(rows.subarray(side * ROW, side * ROW + 128), expected)).toBeLessThan(-120);
  }
  arena.release();
});
