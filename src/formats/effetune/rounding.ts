// Values that are worked out have 16 digits, which would fill a link and mean nothing to a listener.

import { isJsonArray, isJsonObject, type Json, type JsonObject } from '@/params';

/** No one sets more digits than this on purpose. */
const MOST_MEANT_DIGITS = 10;

/** To significant digits. */
export const rounded = (value: number, digits = 4): number => Number(value.toPrecision(digits));

export const hundredths = (value: number): number => Math.round(100 * value) / 100;

function shortened(value: Json): Json {
  if (typeof value === 'number') return value === rounded(value, MOST_MEANT_DIGITS) ? value : rounded(value, 5);
  if (isJsonArray(value)) return value.map(shortened);
  return isJsonObject(value) ? withShortNumbers(value) : value;
}

/** Rounds what a converter left long, and keeps what the preset's author typed. */
export function withShortNumbers(params: JsonObject): JsonObject {
  return Object.fromEntries(Object.entries(params).map(([key, value]) => [key, shortened(value)]));
}
