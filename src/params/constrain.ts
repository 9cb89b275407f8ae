import type { Json } from './json';
import { clamp, fromNormalized, toNormalized } from './shapes';
import type { DataParam, NumberParam, Param } from './types';

/** The nearest value that a drag or a key press may give: tidy to read, and short in a link. */
export function snap(param: NumberParam, value: number): number {
  const rounded = param.step ? (Math.round(value / param.step) * param.step).toPrecision(12) : value.toPrecision(3);
  // Adding zero turns -0 into 0.
  return clamp(Number(rounded), param.min, param.max) + 0;
}

/** Moves by a share of the control's travel, and always by at least one step. */
export function nudge(param: NumberParam, value: number, travel: number): number {
  const moved = snap(param, fromNormalized(param, toNormalized(param, value) + travel));
  if (Math.sign(moved - value) === Math.sign(travel)) return moved;
  const thirdDigit = 10 ** (Math.floor(Math.log10(Math.abs(value) || param.max / 100)) - 2);
  return snap(param, value + Math.sign(travel) * (param.step ?? thirdDigit));
}

/** The value at a share of a control's travel, for any parameter that a knob or a MIDI controller can drive. */
export function valueAtPosition<P extends Exclude<Param, DataParam>>(param: P, position: number): P['default'] {
  if (param.kind === 'switch') return position >= 0.5;
  if (param.kind !== 'choice') return snap(param, fromNormalized(param, position));
  return param.options[clamp(Math.floor(position * param.options.length), 0, param.options.length - 1)].value;
}

/** The reverse of `valueAtPosition`, from 0 to 1. */
export function positionOfValue<P extends Exclude<Param, DataParam>>(param: P, value: P['default']): number {
  if (param.kind === 'switch') return Number(value);
  if (param.kind !== 'choice') return toNormalized(param, value as number);
  const index = param.options.findIndex((option) => option.value === value);
  return index > 0 ? index / (param.options.length - 1) : 0;
}

/** Brings a value into range. Gives undefined for a value of the wrong type. */
export function constrain(param: Param, value: unknown): Json | undefined {
  switch (param.kind) {
    case 'continuous':
    case 'integer':
      if (typeof value !== 'number' || Number.isNaN(value)) return undefined;
      return param.stepped ? snap(param, value) : clamp(value, param.min, param.max) + 0;
    case 'switch':
      return typeof value === 'boolean' ? value : undefined;
    case 'choice':
      return param.options.find((option) => option.value === value)?.value;
    case 'data':
      return param.check(value);
  }
}
