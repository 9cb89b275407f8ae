import { clamp, isJsonArray, isJsonObject, type Json, type JsonObject } from '@/params';

/** A list is addressed by position, an object by key. */
type Key = string | number;

/** The values that EffeTune saved for one effect, read by its rules: a bad or absent value gives the default. */
export class Saved {
  constructor(
    private readonly values: Json | undefined,
    /** Is told of each value that is there but cannot be used, as the keys that lead to it. */
    private readonly onUnreadable?: (path: string) => void,
  ) {}

  /** The value as it was saved, for the few keys that have rules of their own. */
  raw(key: Key): Json | undefined {
    const { values } = this;
    const hasKeys = isJsonObject(values) || isJsonArray(values);
    return hasKeys && Object.hasOwn(values, key) ? (values as JsonObject)[key] : undefined;
  }

  /** A number or a numeric string, clamped if a range is given. */
  number(key: Key, fallback: number, min = -Infinity, max = Infinity): number {
    const raw = this.raw(key);
    const value = typeof raw === 'string' && raw.trim() !== '' ? Number(raw) : raw;
    if (typeof value === 'number' && Number.isFinite(value)) return clamp(value, min, max);
    if (raw !== undefined) this.onUnreadable?.(String(key));
    return fallback;
  }

  /** A boolean, or 0 or 1. */
  flag(key: Key, fallback: boolean): boolean {
    const raw = this.raw(key);
    if (typeof raw === 'boolean') return raw;
    return this.number(key, Number(fallback)) !== 0;
  }

  text(key: Key, fallback: string): string {
    const raw = this.raw(key);
    return typeof raw === 'string' ? raw : fallback;
  }

  /** One of a few spellings or numbers. A number and its string count as the same. */
  oneOf<const Option extends string | number>(key: Key, fallback: NoInfer<Option>, options: readonly Option[]): Option {
    const raw = this.raw(key);
    const found = options.find((option) => typeof raw !== 'object' && String(option) === String(raw));
    if (found === undefined && raw !== undefined) this.onUnreadable?.(String(key));
    return found ?? fallback;
  }

  /** A nested list or object, as in `saved.at('bands').at(2).number('t', -25)`. If it is absent, so are its keys. */
  at(key: Key): Saved {
    return new Saved(this.raw(key), (path) => this.onUnreadable?.(`${key}.${path}`));
  }

  /** The number of items, if this is a list, or else 0. */
  get length(): number {
    return isJsonArray(this.values) ? this.values.length : 0;
  }
}
