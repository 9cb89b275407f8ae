import type { Range } from '@/params';

export interface Tick {
  readonly value: number;
  /** Without one, it is a faint line. */
  readonly label?: string;
  /** A stronger line, such as the one at 0 dB. */
  readonly isBaseline?: boolean;
  /** The label is dropped where the graph is narrow. */
  readonly isOptional?: boolean;
}

export interface Axis extends Range {
  readonly ticks: readonly Tick[];
  /** For the cursor's read-out. */
  format(value: number): string;
}

/** Puts a true minus sign in place of the hyphen. */
export const withMinus = (text: string): string => text.replace('-', '−');

export const formatHz = (hz: number): string =>
  hz >= 999.5 ? `${(hz / 1000).toPrecision(3)} kHz` : `${hz.toPrecision(3)} Hz`;

export function formatDb(db: number, decimals = 1): string {
  const digits = Math.abs(db).toFixed(decimals);
  return `${Number(digits) === 0 ? '' : db < 0 ? '−' : '+'}${Number.isFinite(db) ? digits : 'inf'} dB`;
}

/** The smallest round step (1, 2 or 5 times a power of ten) that cuts a span into at most `parts`. */
export function roundStep(span: number, parts: number): number {
  const decade = 10 ** Math.floor(Math.log10(span / parts));
  return decade * ([1, 2, 5].find((digit) => digit * decade * parts >= span * 0.999) ?? 10);
}

/** Evenly spaced ticks. Those on the two ends get no label, since it would be cut off. */
export function linearAxis(min: number, max: number, step: number, unit = '', label = shortNumber): Axis {
  const ticks: Tick[] = [];
  for (let n = Math.floor(min / step) + 1; n * step < max - step / 1000; n++) {
    ticks.push({ value: n * step, label: label(n * step), isBaseline: n === 0 });
  }
  const decimals = Math.max(0, 2 - Math.ceil(Math.log10(step + 1e-9)));
  const format = (value: number): string => `${withMinus(value.toFixed(decimals))} ${unit}`.trim();
  return { min, max, shape: 'linear', ticks, format };
}

function shortNumber(value: number): string {
  const isLarge = Math.abs(value) >= 1000;
  return withMinus(`${Number((isLarge ? value / 1000 : value).toPrecision(6))}${isLarge ? 'k' : ''}`);
}

export function decibelAxis(minDb: number, maxDb: number, stepDb: number): Axis {
  const label = (db: number): string => `${db > 0 ? '+' : ''}${shortNumber(db)}`;
  return { ...linearAxis(minDb, maxDb, stepDb, 'dB', label), format: (db) => formatDb(db) };
}

/** Even in octaves. */
export function frequencyAxis(minHz = 20, maxHz = 20_000): Axis {
  const ticks: Tick[] = [];
  for (let decade = 1; decade < maxHz; decade *= 10) {
    for (let digit = 1; digit < 10; digit++) {
      const value = digit * decade;
      const label = [1, 2, 5].includes(digit) ? shortNumber(value) : undefined;
      if (value > minHz && value < maxHz) ticks.push({ value, label, isOptional: digit !== 1 });
    }
  }
  return { min: minHz, max: maxHz, shape: 'exponential', ticks, format: formatHz };
}

export const AUDIBLE = frequencyAxis();

/** The last `seconds`, with now on the right, in at most `parts`. */
export const pastAxis = (seconds: number, parts = 6): Axis =>
  linearAxis(-seconds, 0, roundStep(seconds, parts), 's', (at) => `−${-at} s`);

/** For a direction that is drawn in pixels. */
export const UNMARKED: Axis = { ...linearAxis(0, 1, 1), ticks: [] };

/** Where a value lies on an axis, from 0 to 1. Values beyond its ends give places beyond those. */
export function placeOn({ min, max, shape }: Axis, value: number): number {
  return shape === 'exponential' ? Math.log(value / min) / Math.log(max / min) : (value - min) / (max - min);
}

export function valueAt({ min, max, shape }: Axis, place: number): number {
  return shape === 'exponential' ? min * (max / min) ** place : min + (max - min) * place;
}
