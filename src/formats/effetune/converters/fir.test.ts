import plugins from 'virtual:plugins';
import { params as convolverParams } from '@plugins/reverb/convolver/plugin';
import { expect, test } from 'vitest';
import { allEffects } from '@/chain';
import { openEntries } from '@/formats/effetune';
import type { JsonObject } from '@/params';
import { impulse, renderChain, responseDb } from '@/testing';

const RATE = 48_000;

async function hear(entry: JsonObject, channelCount = 2) {
  const { chain } = await openEntries([entry]);
  const input = Array.from({ length: channelCount }, () => impulse(RATE));
  const { output, latencyFrames } = renderChain(chain, input, { plugins, sampleRate: RATE });
  return { latencyFrames, dbAt: (channel: number, hz: number) => responseDb(output[channel], RATE, hz) };
}

test.each(['Channel Divider', 'FIR Crossover'])(
  '%s splits all channels, and leaves a single pair alone',
  async (nm) => {
    const split = await hear({ nm, ch: 'A', f1: 500, s1: -48 }, 4);
    expect(split.dbAt(1, 1000)).toBeCloseTo(-48.3, 0);
    expect(split.dbAt(3, 500)).toBeCloseTo(-6.02, 1);
    expect((await hear({ nm, f1: 500 }, 4)).dbAt(1, 5000)).toBeCloseTo(0, 3);
  },
);

test('only a linear-phase crossover has latency', async () => {
  expect((await hear({ nm: 'FIR Crossover', ch: 'A', pm: 'min' }, 4)).latencyFrames).toBe(0);
  expect((await hear({ nm: 'FIR Crossover', ch: 'A', pm: 'lin' }, 4)).latencyFrames).toBeGreaterThan(0);
});

test('an IR Reverb keeps its settings and asks for its file', async () => {
  const { chain, warnings } = await openEntries([
    { nm: 'IR Reverb', ir: 'ab'.repeat(12), dw: -9, de: false, pd: 30, dt: 80 },
  ]);
  expect(convolverParams.read(allEffects(chain)[0].params)).toMatchObject({
    wet: -9,
    dry: -96,
    preDelay: 30,
    decay: 80,
    skipDirect: true,
  });
  expect(warnings).toEqual([expect.stringContaining('choose the file')]);
});

test('an IR Reverb that never had a response is its dry path', async () => {
  expect((await hear({ nm: 'IR Reverb', dl: -4 })).dbAt(0, 1000)).toBeCloseTo(-4, 3);
});
