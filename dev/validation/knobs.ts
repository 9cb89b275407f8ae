import {
  type Fields,
  formatValue,
  type Json,
  type JsonObject,
  type ListRef,
  type NumberParam,
  type Param,
  type ParamRef,
  type ParamTable,
  parseValue,
  type RefsOf,
  valueAtPosition,
} from '@/params';
import type { Knob } from './subject';

type Exists = (params: JsonObject) => boolean;

/** A table's parameters as knobs. Items of a list are alike, so its first and last initial item stand for all. */
export function knobsOf(table: ParamTable): Knob[] {
  const collect = (refs: RefsOf<Fields>, prefix: string, exists: Exists): Knob[] =>
    Object.values(refs).flatMap((ref) => {
      if (ref.kind === 'param') return [paramKnob(table, ref, prefix, exists)];
      if (ref.kind === 'group') return collect(ref.refs, `${prefix}${ref.info.label} `, exists);
      const { label, itemLabels, initial, minCount } = ref.info;
      const count = countKnob(table, ref, prefix, exists);
      const items = [...new Set([0, Math.max(0, initial.length - 1)])].flatMap((at) => {
        const name = `${prefix}${itemLabels?.[at] ?? `${label} ${at + 1}`} `;
        return collect(ref.items[at], name, (params) => Number(count.get(params)) > at);
      });
      return minCount < ref.items.length ? [count, ...items] : items;
    });
  return collect(table.refs, '', () => true);
}

function valuesOf(info: Param): Json[] {
  if (info.kind === 'switch') return [false, true];
  if (info.kind === 'choice') return info.options.map(({ value }) => value);
  return info.kind === 'data' ? [info.default] : [info.min, info.max];
}

function paramKnob(table: ParamTable, ref: ParamRef, prefix: string, exists: Exists): Knob {
  const { info } = ref;
  const values = valuesOf(info);
  const number = info.kind === 'continuous' || info.kind === 'integer' ? info : undefined;
  return {
    name: prefix + info.label,
    kind: info.kind,
    values,
    viewOnly: info.viewOnly,
    rampMs: info.kind === 'continuous' ? info.rampMs : undefined,
    valueAt: (position) => (info.kind === 'data' ? info.default : valueAtPosition(info, position)),
    get: (params) => (exists(params) ? table.flatten(params)[ref.index] : undefined),
    set: (params, value) => table.set(params, ref, value),
    typingProblem: number && ((value) => typingProblem(number, value as number)),
  };
}

function typingProblem(info: NumberParam, value: number): string | undefined {
  const shown = formatValue(info, value);
  const typed = parseValue(info, shown);
  if (typed === undefined) return `shows "${shown}", which cannot be typed in; give it a parse function`;
  const shownAgain = formatValue(info, typed);
  return shownAgain === shown ? undefined : `shows "${shown}", but typing that gives "${shownAgain}"`;
}

function countKnob(table: ParamTable, ref: ListRef, prefix: string, exists: Exists): Knob {
  const [min, max] = [ref.info.minCount, ref.items.length];
  const countIn = (params: JsonObject): number => table.flatten(params)[ref.index] as number;
  return {
    name: `${prefix}${ref.info.label} count`,
    kind: 'count',
    values: [min, max],
    valueAt: (position) => Math.round(min + position * (max - min)),
    get: (params) => (exists(params) ? countIn(params) : undefined),
    set(params, wanted) {
      let changed = params;
      for (let count = countIn(params); count < Number(wanted); count++) changed = table.addItem(changed, ref, {});
      for (let count = countIn(params); count > Number(wanted); count--) {
        changed = table.removeItem(changed, ref, count - 1);
      }
      return changed;
    },
  };
}
