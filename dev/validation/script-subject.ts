import { type Json, type JsonObject, sameJson } from '@/params';
import type { ScriptBase } from '@/plugin/script/base';
import { type ScriptPlugin, storedOf } from '@/plugin/script/script-plugin';
import { defaultCase } from './cases';
import { type Check, pass, type Result, runCheck } from './check';
import { parameterClicks } from './checks/clicks';
import { helpTexts } from './checks/contract';
import { measurements } from './checks/repeatability';
import { noiseOn, RATE, silenceOn, withRig } from './rig';
import type { Knob, Subject } from './subject';
import { CHECKS } from './validate';

/** Beyond any sensible range, so that what a setter makes of it is the end of its range. */
const FAR = 1e6;
const PROMISED = ['contract', 'runs', 'enable'];
/** The contract has no help texts, no ramps and no `measure`. */
const POINTLESS = [helpTexts, parameterClicks, measurements];
const METHODS = ['getParameters', 'setParameters', 'setEnabled', 'createUI', 'cleanup'] as const;

const runs: Check = {
  id: 'runs',
  title: 'Runs at its defaults',
  run(subject) {
    for (const channelsOf of [silenceOn, noiseOn]) {
      withRig(subject, defaultCase(subject), {}, (rig) => rig.play(channelsOf(2, RATE)));
    }
    return pass('A second of stereo noise and one of silence, with no error and no NaN.');
  },
};

/** A script declares no ranges, so its numbers and switches are found in its defaults, and the ranges by trying. */
function knobsOf(plugin: ScriptPlugin, defaults: JsonObject): Knob[] {
  return Object.entries(defaults).flatMap(([key, initial]): Knob[] => {
    const set = (params: JsonObject, value: unknown): JsonObject =>
      plugin.withInstance(params, (instance) => {
        instance.setParameters({ [key]: value });
        return storedOf(instance);
      });
    const settle = (value: Json): Json | undefined => {
      try {
        return set(defaults, value)[key];
      } catch {
        return undefined;
      }
    };
    const common = { name: key, set, get: (params: JsonObject) => params[key] };
    if (typeof initial === 'boolean') {
      return [{ ...common, kind: 'switch', values: [false, true], valueAt: (position) => position >= 0.5 }];
    }
    if (typeof initial !== 'number') return [];
    const [min, max] = [-FAR, FAR].map((far) => {
      const end = settle(far);
      return typeof end === 'number' && end !== far ? end : initial;
    });
    const valueAt = (position: number): Json => settle(min + position * (max - min)) ?? initial;
    return [{ ...common, kind: 'continuous', values: [min, max], valueAt }];
  });
}

function contractProblems(instance: ScriptBase): string[] {
  const problems = METHODS.filter((name) => typeof instance[name] !== 'function').map((name) => `It has no ${name}.`);
  if (!instance.name) problems.push('Its constructor passes no name to super.');
  if (instance.processorString === null) problems.push('Its constructor does not call registerProcessor.');
  return problems;
}

function switchProblems(instance: ScriptBase): string[] {
  return [false, true].flatMap((on) => {
    instance.setEnabled(on);
    const { enabled = instance.enabled } = instance.getParameters();
    return sameJson(enabled, on) ? [] : [`After setEnabled(${on}), enabled is ${enabled}.`];
  });
}

export function scriptSubject(plugin: ScriptPlugin): Subject {
  const defaults = plugin.withInstance({}, storedOf);
  return {
    name: plugin.name,
    plugin,
    defaults,
    presets: [],
    knobs: knobsOf(plugin, defaults),
    contractProblems: () => plugin.withInstance({}, contractProblems),
    switchProblems: () => plugin.withInstance({}, switchProblems),
    reopen: (params) => plugin.withInstance(params, storedOf),
    promises: (id) => PROMISED.includes(id),
  };
}

export function validateScript(plugin: ScriptPlugin): Result[] {
  const subject = scriptSubject(plugin);
  return [runs, ...CHECKS.filter((check) => !POINTLESS.includes(check))].map((check) => runCheck(check, subject));
}
