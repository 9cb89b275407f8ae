import type { Json } from './json';
import type { Shape } from './shapes';
import { writeFields } from './stored';
import type {
  ChoiceParam,
  ContinuousParam,
  DataParam,
  Fields,
  Group,
  IntegerParam,
  List,
  Named,
  NumberOptions,
  ParamOptions,
  SettingsOf,
  SwitchParam,
} from './types';

export const DEFAULT_RAMP_MS = 25;

export interface ContinuousOptions extends Omit<ContinuousParam, 'kind' | 'shape' | 'rampMs'> {
  readonly shape?: Shape;
  readonly rampMs?: number;
}

export interface IntegerOptions extends ParamOptions, NumberOptions {
  readonly min: number;
  readonly max: number;
  readonly default: number;
}

/** A number that the engine ramps. */
export function continuous(options: ContinuousOptions): ContinuousParam {
  return { kind: 'continuous', shape: 'linear', rampMs: DEFAULT_RAMP_MS, modulatable: true, ...options };
}

export function integer(options: IntegerOptions): IntegerParam {
  return { kind: 'integer', shape: 'linear', step: 1, stepped: true, ...options };
}

export function toggle(options: ParamOptions & { readonly default: boolean }): SwitchParam {
  return { kind: 'switch', ...options };
}

type OptionLabel = string | { readonly key: string; readonly label: string };

export interface ChoiceOptions<Value extends string> extends ParamOptions {
  /** Each option's label. Its name is what gets stored, unless it has a shorter key. */
  readonly options: Readonly<Record<Value, OptionLabel>>;
  readonly default: NoInfer<Value>;
}

export function choice<Value extends string>({ options, ...rest }: ChoiceOptions<Value>): ChoiceParam<Value> {
  const listed = (Object.keys(options) as Value[]).map((value) => {
    const option: OptionLabel = options[value];
    return typeof option === 'string' ? { value, key: value, label: option } : { value, ...option };
  });
  return { kind: 'choice', ...rest, options: listed };
}

export function data<Value extends Json>(options: Omit<DataParam<Value>, 'kind'>): DataParam<Value> {
  return { kind: 'data', ...options };
}

export function group<F extends Fields>(named: Named, fields: F): Group<F> {
  return { kind: 'group', ...named, fields };
}

export interface ListOptions<F extends Fields> extends Named {
  readonly minCount?: number;
  readonly maxCount: number;
  readonly initial?: readonly NoInfer<SettingsOf<F>>[];
}

/** Items that the listener adds and removes. `label` names one item. */
export function list<F extends Fields>({ maxCount, initial = [], ...rest }: ListOptions<F>, fields: F): List<F> {
  const items = Array.from({ length: maxCount }, () => fields);
  return { kind: 'list', minCount: 0, ...rest, items, initial: initial.map((item) => writeFields(fields, item)) };
}

/** One item for each of `itemLabels`, always. Each may have defaults of its own. */
export function repeated<F extends Fields>(
  options: Named & { readonly itemLabels: readonly string[] },
  fieldsAt: (index: number) => F,
): List<F> {
  const items = options.itemLabels.map((_, index) => fieldsAt(index));
  return { kind: 'list', ...options, items, minCount: items.length, initial: items.map(() => ({})) };
}
