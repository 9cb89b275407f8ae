import type { AnyPlugin } from './plugin-base';

export interface Category {
  readonly name: string;
  readonly description: string;
}

/** What the effect list shows of a plugin before its code is loaded. */
export interface CatalogEntry {
  readonly key: string;
  readonly name: string;
  readonly description: string;
  readonly category: string;
  load(): Promise<AnyPlugin>;
}
