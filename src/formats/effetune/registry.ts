import type { Converter, Converters } from './converter';

const files = import.meta.glob<{ converters?: Converters }>(['./converters/*.ts', '!./converters/*.test.ts'], {
  eager: true,
});

/** A file in `converters/` that exports none is a helper. */
export const ALL_CONVERTERS = Object.values(files).flatMap(({ converters = {} }) => Object.entries(converters));

/** By EffeTune's effect name. */
export const CONVERTERS: ReadonlyMap<string, Converter> = new Map(ALL_CONVERTERS);
