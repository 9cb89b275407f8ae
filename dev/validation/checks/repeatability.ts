import { newChain, newEffect } from '@/chain';
import type { Channels } from '@/dsp';
import { MEASUREMENT_CAPACITY } from '@/plugin';
import { peakDb, renderChain } from '@/testing';
import { cornerCases, typicalCases } from '../cases';
import { type Check, error, pass, verdict } from '../check';
import { dbfs, gapDb, noiseOn, RATE, type Rig, withRig } from '../rig';
import type { Case, Subject } from '../subject';

const FRAMES = 4096;
/** Around the width of a vector, where kernels go wrong, and some that divide nothing. */
const UNEVEN_BLOCKS = [1, 2, 3, 4, 5, 127, 64, 1, 37, 128, 7, 100];
/** Rounding may differ with the block size, by this much below the output's peak. */
const ROUNDING_DB = -100;

const inputFor = (rig: Rig, seed = 1): Channels => noiseOn(2, FRAMES + rig.instance.latencyFrames, seed);
const part = (channels: Channels, at: number, frames: number): Channels =>
  channels.map((samples) => samples.subarray(at, at + frames));
const playAlone = (subject: Subject, settings: Case, blockSizes?: readonly number[]): Channels =>
  withRig(subject, settings, {}, (rig) => rig.play(inputFor(rig), blockSizes));

export const blockSizes: Check = {
  id: 'block-size',
  title: 'Same output for any block size',
  run(subject) {
    const problems = typicalCases(subject).flatMap((settings) => {
      const whole = playAlone(subject, settings);
      const gap = gapDb(whole, playAlone(subject, settings, UNEVEN_BLOCKS));
      const isSame = gap <= Math.max(0, ...whole.map(peakDb)) + ROUNDING_DB;
      return isSame ? [] : [`With ${settings.name}, uneven blocks change the output by ${dbfs(gap)}.`];
    });
    return verdict('Blocks of 1 to 128 frames sound alike.', problems);
  },
};

export const reset: Check = {
  id: 'reset',
  title: 'Reset is deterministic',
  run(subject) {
    const problems = typicalCases(subject).flatMap((settings) => {
      const gap = gapDb(playAlone(subject, settings), playAlone(subject, settings));
      return gap === -Infinity ? [] : [`With ${settings.name}, a second run differs by ${dbfs(gap)}.`];
    });
    return verdict('A new processor repeats the output exactly.', problems);
  },
};

export const independence: Check = {
  id: 'independence',
  title: 'Instances are independent',
  run(subject) {
    const [settings] = typicalCases(subject);
    const alone = playAlone(subject, settings);
    const gap = withRig(subject, settings, {}, (rig) =>
      withRig(subject, cornerCases(subject)[1], {}, (other) => {
        const [input, otherInput] = [inputFor(rig), noiseOn(2, 128, 3)];
        let worst = -Infinity;
        for (let at = 0; at < input[0].length; at += 128) {
          other.play(otherInput);
          worst = Math.max(worst, gapDb(rig.play(part(input, at, 128)), part(alone, at, 128)));
        }
        return worst;
      }),
    );
    if (gap === -Infinity) return pass('A second instance changes nothing in the first.');
    return error(`Running a second instance changes the output of the first by ${dbfs(gap)}.`);
  },
};

export const measurements: Check = {
  id: 'measurements',
  title: 'Measuring leaves the sound alone',
  run(subject) {
    const [settings] = typicalCases(subject);
    const unwatched = playAlone(subject, settings);
    const out = new Float32Array(MEASUREMENT_CAPACITY);
    const problems: string[] = [];
    withRig(subject, settings, {}, (rig) => {
      const input = inputFor(rig);
      rig.instance.watched = true;
      for (let at = 0; at < input[0].length; at += 768) {
        const count = rig.instance.processor.measure?.(out) ?? 0;
        if (!Number.isInteger(count) || count < 0 || count > out.length) problems.push(`measure returns ${count}.`);
        else if (out.subarray(0, count).some(Number.isNaN)) problems.push('measure writes NaN.');
        const gap = gapDb(rig.play(part(input, at, 768)), part(unwatched, at, 768));
        if (gap > -Infinity) problems.push('The sound changes while a view is watching.');
      }
    });
    return verdict('The output is the same, watched or not.', problems);
  },
};

export const switching: Check = {
  id: 'enable',
  title: 'Enable and disable',
  run(subject) {
    const { plugin } = subject;
    const [settings] = typicalCases(subject);
    const latencyMs = withRig(subject, settings, {}, (rig) => (1000 * rig.instance.latencyFrames) / RATE);
    const on = newChain([newEffect(plugin.key, { params: settings.params })]);
    const off = newChain([{ ...on.items[0], on: false }]);
    const spanMs = 100 + latencyMs;
    const events = [off, on, off].map((chain, index) => ({ atMs: index * spanMs, chain }));
    const input = noiseOn(2, Math.round((3 * spanMs * RATE) / 1000));
    const { output } = renderChain(on, input, { plugins: [plugin], sampleRate: RATE, events });
    const end = input[0].length - 128;
    const problems = subject.switchProblems?.() ?? [];
    if (gapDb(part(output, end, 128), part(input, end, 128)) > -Infinity) problems.push('Off, it changes the sound.');
    return verdict('It starts again after a pause, and off it leaves the sound untouched.', problems);
  },
};
