import type { Converter, Converters } from './converter';

const files = import.meta.glob<{ converters?: Converters }>(['./converters/*.ts', '!./converters/*.test.ts'], {
  eager: true,
});

/** Every converter, by EffeTune's effect name. A file in `converters/` that exports none is a helper. */
export const CONVERTERS: ReadonlyMap<string, Converter> = new Map(
  Object.values(files).flatMap(({ converters = {} }) => Object.entries(converters)),
);
