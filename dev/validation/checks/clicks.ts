// A click is what a change adds above 2 kHz to a 100 Hz sine at -6 dBFS.

import { Gain } from '@plugins/basics/gain/plugin';
import { type Effect, effectWith, newChain, newEffect } from '@/chain';
import { type Channels, sCurve } from '@/dsp';
import type { Json } from '@/params';
import { peakAboveDb, peakDb, renderChain, sine } from '@/testing';
import { audibleKnobs, typicalCases, withValue } from '../cases';
import { type Check, counted, verdict } from '../check';
import { dbfs, gapDb, RATE, silenceOn, withRig } from '../rig';
import type { Case, Knob, Subject } from '../subject';

const LIMIT_DB = -90;
const TONE_DB = -6;
/** An effect that distorts or hisses by design may exceed its own steady residue by this much. */
const MARGIN_DB = 6;
const FADE_IN_MS = 40;
const SETTLE_MS = 80;
/** Longer than a crossfade of the engine, and than a ramp of the usual length. */
const HOLD_MS = 80;
/** On the way between two values, the residue may be higher than at either. */
const POSITIONS = [0, 0.125, 0.25, 0.375, 0.5, 0.625, 0.75, 0.875, 1];
const MAX_BASES = 3;

const neighbour = new Gain();
let longTone: Channels = silenceOn(2, 0);

/** It fades in, so that its own start does not come out of a delay later. Its sides differ, so that it has width. */
function tone(ms: number): Channels {
  const frames = Math.round((ms * RATE) / 1000);
  if (longTone[0].length < frames) {
    const fadeIn = (sample: number, i: number): number => sample * sCurve((1000 * i) / RATE / FADE_IN_MS);
    longTone = [0, 1].map((phase) => sine(RATE, 100, TONE_DB, ms / 500, phase).map(fadeIn));
  }
  return longTone.map((samples) => samples.subarray(0, frames));
}

const latencyMs = (subject: Subject, settings: Case): number =>
  withRig(subject, settings, {}, ({ instance }) => (1000 * instance.latencyFrames) / RATE);

/** Up to whole half periods, so that every change falls on a crest of the left channel. */
const onCrests = (ms: number): number => 5 * Math.ceil(ms / 5);

interface Timing {
  readonly startMs: number;
  readonly holdMs: number;
}

function timingFor(lateMs: number, holdMs: number): Timing {
  return { startMs: onCrests(SETTLE_MS + lateMs) + 2.5, holdMs: onCrests(holdMs + lateMs) };
}

/** Plays the first chain, then changes to each of the others in turn. */
function play({ plugin }: Subject, chains: readonly (readonly Effect[])[], { startMs, holdMs }: Timing): Channels {
  const [first, ...later] = chains.map((effects) => newChain(effects));
  const events = later.map((chain, index) => ({ atMs: startMs + index * holdMs, chain }));
  const input = tone(startMs + later.length * holdMs);
  return renderChain(first, input, { plugins: [neighbour, plugin], sampleRate: RATE, events }).output;
}

/** Where the output is louder than the tone, the residue counts as that much lower. */
function residueDb(output: Channels, fromMs: number): number {
  const residue = Math.max(...output.map((samples) => peakAboveDb(samples, RATE, 2000, fromMs / 1000)));
  return residue - Math.max(0, Math.max(...output.map(peakDb)) - TONE_DB);
}

const effectAt = ({ plugin }: Subject, { params }: Case): Effect => newEffect(plugin.key, { params });

/** The residue of the effect left alone. It includes the rise of the tone, which shows what a fast attack does. */
function steadyDb(subject: Subject, settings: Case, timing: Timing, changes: number): number {
  const effect = effectAt(subject, settings);
  return residueDb(play(subject, Array(changes + 1).fill([effect]), timing), FADE_IN_MS / 4);
}

/** Settings to jump from, with the longest sound that they have been heard to give when left alone. */
interface Base extends Case {
  untouched: Channels;
}

/** Jumps to each value and back. Gives undefined if the knob does nothing to the tone from these settings. */
function jumpProblems(subject: Subject, base: Base, knob: Knob): string[] | undefined {
  const start = knob.get(base.params);
  if (start === undefined) return undefined;
  const stops = knob.values.filter((value) => value !== start).map((value) => withValue(base, knob, value));
  const lateMs = Math.max(...[base, ...stops].map((settings) => latencyMs(subject, settings)));
  const timing = timingFor(lateMs, Math.max(HOLD_MS, 1.5 * (knob.rampMs ?? 0)));
  const effect = effectAt(subject, base);
  const chains = [base, ...stops, base].map(({ params }) => [{ ...effect, params }]);
  const output = play(subject, chains, timing);
  const residue = residueDb(output, timing.startMs);
  if (residue < LIMIT_DB) {
    if (base.untouched[0].length < output[0].length) {
      base.untouched = play(subject, Array(chains.length).fill([effect]), timing);
    }
    return gapDb(output, base.untouched) === -Infinity ? undefined : [];
  }

  const passed: readonly Json[] = knob.kind === 'continuous' ? POSITIONS.map(knob.valueAt) : knob.values;
  const isOwnSound = [start, ...passed].some(
    (value) => residue < steadyDb(subject, withValue(base, knob, value), timing, stops.length + 1) + MARGIN_DB,
  );
  const route = [start, ...knob.values.filter((value) => value !== start), start].join(' → ');
  return isOwnSound ? [] : [`${knob.name} clicks at ${dbfs(residue)} (${route}, from ${base.name}).`];
}

export const parameterClicks: Check = {
  id: 'parameter-clicks',
  title: 'No click when a parameter jumps',
  run(subject) {
    const knobs = audibleKnobs(subject);
    const bases = typicalCases(subject)
      .slice(0, MAX_BASES)
      .map((base) => ({ ...base, untouched: silenceOn(2, 0) }));
    const problems = knobs.flatMap((knob) => {
      for (const base of bases) {
        const found = jumpProblems(subject, base, knob);
        if (found) return found;
      }
      return [];
    });
    return verdict(`${counted(knobs.length, 'parameter')} jumped from end to end.`, problems);
  },
};

export const editClicks: Check = {
  id: 'edit-clicks',
  title: 'No click on bypass, insert, move and removal',
  run(subject) {
    const [base] = typicalCases(subject);
    const effect = effectAt(subject, base);
    const [a, b] = [effectWith(neighbour, { gain: -1 }), effectWith(neighbour, { gain: 1 })];
    const edits: Record<string, Effect[][]> = {
      'Bypassing it': [[effect], [{ ...effect, on: false }], [effect]],
      'Inserting it': [[], [effect]],
      'Moving it': [
        [effect, a, b],
        [a, b, effect],
      ],
      'Removing it': [[effect], []],
    };
    // A move takes two crossfades.
    const timing = timingFor(latencyMs(subject, base), 2 * HOLD_MS);
    const limit = Math.max(LIMIT_DB, steadyDb(subject, base, timing, 2) + MARGIN_DB);
    const problems = Object.entries(edits).flatMap(([edit, chains]) => {
      const residue = residueDb(play(subject, chains, timing), timing.startMs);
      return residue < limit ? [] : [`${edit} clicks at ${dbfs(residue)} (with ${base.name}).`];
    });
    return verdict(`What each adds above 2 kHz stays below ${dbfs(limit)}.`, problems);
  },
};
