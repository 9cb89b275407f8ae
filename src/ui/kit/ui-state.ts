import * as v from 'valibot';
import type { Json } from '@/plugin';
import { useHost } from './host';

/** Converts a piece of a view's state to and from what is saved. */
export interface Codec<Value> {
  /** Used while nothing is saved, and when `decode` throws. */
  readonly fallback: Value;
  encode(value: Value): Json;
  decode(saved: Json): Value;
}

/** A codec for plain data, from a valibot schema. */
export function codecOf<Value extends Json>(schema: v.GenericSchema<unknown, Value>, fallback: Value): Codec<Value> {
  return { fallback, encode: (value) => value, decode: (saved) => v.parse(schema, saved) };
}

export const flagCodec = (fallback: boolean): Codec<boolean> => codecOf(v.boolean(), fallback);
/** A position in a list, such as the selected band. */
export const positionCodec: Codec<number> = codecOf(v.pipe(v.number(), v.integer(), v.minValue(0)), 0);

export function oneOfCodec<const Value extends string | number>(
  options: readonly Value[],
  fallback: NoInfer<Value>,
): Codec<Value> {
  return codecOf(v.picklist(options), fallback);
}

function decodeOrFallback<Value>(codec: Codec<Value>, saved: Json | undefined): Value {
  try {
    return saved === undefined ? codec.fallback : codec.decode(saved);
  } catch {
    return codec.fallback;
  }
}

/** State of the view alone. It is saved with the chain on this device, and reaches no processor, link or undo step. */
export function useUiState<Value>(name: string, codec: Codec<Value>): [Value, (value: Value) => void] {
  const { uiState } = useHost();
  const set = (value: Value): void => {
    uiState.value = { ...uiState.peek(), [name]: codec.encode(value) };
  };
  return [decodeOrFallback(codec, uiState.value[name]), set];
}
