import type { GroupRef, Json, ParamTable, Settings, Values } from '@/params';
import type { Preparation } from './preparation';
import type { ProcessorClass } from './processor';

export type Presets<Table extends ParamTable> = Readonly<Record<string, Settings<Table>>>;

/** Describes a kind of effect. One instance serves every use of it; the state of a use lives in its processor. */
export abstract class PluginBase<Table extends ParamTable = ParamTable> {
  /** Stored in links and presets, so it never changes and is never reused. */
  abstract readonly key: string;
  abstract readonly name: string;
  /** One line for the effect list. */
  abstract readonly description: string;
  /** Two sentences for a listener: what it does to the sound, and when to use it. */
  abstract readonly explanation: string;
  abstract readonly params: Table;
  abstract readonly Processor: ProcessorClass<Table>;
  declare readonly preparation?: Preparation<Values<Table>>;
  /** Whether its processor has a `control`, with which it can drive the parameters of other effects. */
  declare readonly isSource?: boolean;
  /** Whether its processor reads `host.midi`. Its card then offers to connect devices. */
  declare readonly takesMidi?: boolean;
  /** Whether a group of parameters counts at these values, as `flatten` gives them. If not, it is not offered for modulation. */
  isInUse?(group: GroupRef, values: readonly Json[]): boolean;
  /** Starting points, by name. */
  readonly presets: Presets<Table> = {};
}

/** A plugin whose table is not known. */
export interface AnyPlugin extends Omit<PluginBase, 'presets' | 'preparation'> {
  readonly preparation?: Preparation;
  readonly presets: Readonly<Record<string, object>>;
}

/** Finds a plugin by its key. */
export type PluginLookup = (key: string) => AnyPlugin | undefined;

export function lookupIn(plugins: readonly AnyPlugin[]): PluginLookup {
  const byKey = new Map(plugins.map((plugin) => [plugin.key, plugin]));
  return (key) => byKey.get(key);
}
