// The JSON that describes an effect. docs/plugins.md has an example.

import * as v from 'valibot';
import { isJsonObject } from '@/params';

const text = v.pipe(v.string(), v.trim(), v.nonEmpty('It must not be empty'));
const identifier = v.pipe(
  v.string(),
  v.regex(/^[a-z][a-zA-Z0-9]*$/, 'A name must start with a small letter and hold only letters and digits'),
);
const number = v.pipe(v.number(), v.finite());
const whole = v.pipe(v.number(), v.integer(), v.minValue(0), v.maxValue(256));
const midiNumber = (max: number) => v.pipe(v.number(), v.integer(), v.minValue(0), v.maxValue(max));
const settings = v.record(v.string(), v.unknown());
const optional = <Entries extends v.ObjectEntries>(entries: Entries) => v.partial(v.object(entries)).entries;

const named = optional({ key: text, label: text, hint: text });
const flags = {
  ...named,
  ...optional({ generation: whole, viewOnly: v.boolean(), affectsOthers: v.boolean(), modulatable: v.boolean() }),
};
const shown = {
  ...flags,
  ...optional({
    unit: text,
    precision: whole,
    signed: v.boolean(),
    negated: v.boolean(),
    specialTexts: v.array(v.tuple([number, text])),
  }),
};
const shape = v.union([v.picklist(['linear', 'exponential']), v.strictObject({ power: number })]);
const ramped = {
  ...shown,
  ...optional({ shape, step: number, stepped: v.boolean(), rampMs: number, controller: midiNumber(119) }),
};
const range = { min: number, max: number, default: number };
const option = v.union([text, v.strictObject({ key: text, label: text })]);

export interface FieldDescriptor {
  readonly kind: string;
  readonly params?: FieldDescriptors;
  readonly [option: string]: unknown;
}

export type FieldDescriptors = Readonly<Record<string, FieldDescriptor>>;

const params: v.GenericSchema<unknown, FieldDescriptors> = v.lazy(() => v.record(identifier, field));
const field = v.variant('kind', [
  v.strictObject({ kind: v.picklist(['continuous', 'decibels', 'seconds', 'milliseconds']), ...ramped, ...range }),
  v.strictObject({ kind: v.literal('gain'), ...ramped, ...range, silentAtMin: v.optional(v.boolean()) }),
  v.strictObject({
    kind: v.picklist(['frequency', 'percent', 'pitch', 'angle']),
    ...ramped,
    ...optional(range),
    default: number,
  }),
  v.strictObject({ kind: v.literal('integer'), ...shown, ...range }),
  v.strictObject({ kind: v.literal('toggle'), ...flags, default: v.boolean() }),
  v.strictObject({ kind: v.literal('choice'), ...flags, options: v.record(text, option), default: text }),
  v.strictObject({ kind: v.literal('group'), ...named, params }),
  v.strictObject({ kind: v.literal('repeated'), ...named, itemLabels: v.array(text), params }),
  v.strictObject({
    kind: v.literal('list'),
    ...named,
    maxCount: whole,
    ...optional({ minCount: whole, initial: v.array(settings) }),
    params,
  }),
]);

const DESCRIPTOR = v.strictObject({
  name: v.pipe(text, v.regex(/^(?=.*[a-z0-9])[^\r\n]*$/i, 'It must be one line with a letter from A to Z or a digit')),
  category: text,
  voice: v.optional(v.picklist(['drum', 'synth'])),
  notes: v.optional(v.pipe(v.array(midiNumber(127)), v.nonEmpty('It must not be empty'))),
  key: v.optional(v.pipe(v.string(), v.regex(/^[a-z0-9]+$/, 'It must hold only small letters and digits'))),
  description: v.optional(text, 'Changes the level, until its processor does more.'),
  explanation: v.optional(text, 'Say here what it does to the sound. Then say when to use it.'),
  params: v.optional(params, { output: { kind: 'gain', key: 'o', min: -24, max: 12, default: 0 } }),
  presets: v.optional(v.record(text, settings)),
  reserved: v.optional(v.array(v.strictObject({ path: text, generation: v.optional(whole) }))),
});

export type Descriptor = v.InferOutput<typeof DESCRIPTOR>;

const VOICE_DEFAULTS = { category: 'Instruments', description: 'A sine, until its processor does more.', params: {} };

export function readDescriptor(json: unknown): Descriptor {
  const isVoice = isJsonObject(json) && 'voice' in json;
  const { success, output, issues } = v.safeParse(DESCRIPTOR, isVoice ? { ...VOICE_DEFAULTS, ...json } : json, {
    abortEarly: true,
  });
  if (success) return output;
  const [issue] = issues;
  const path = v.getDotPath(issue);
  if (!path) throw new Error('The descriptor must be a JSON object.');
  if (issue.type !== 'strict_object' || issue.path?.at(-1)?.origin !== 'key') {
    throw new Error(`"${path}" is not valid. ${issue.message}.`);
  }
  throw new Error(issue.expected === 'never' ? `"${path}" is not a known field.` : `"${path}" is missing.`);
}
