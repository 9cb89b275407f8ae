import type { Json, JsonObject } from './json';
import type { Range } from './shapes';

export interface Named {
  /** Stored in links and presets, so it never changes and is never reused. Letters only, and few. */
  readonly key: string;
  readonly label: string;
  readonly hint?: string;
}

export interface ParamOptions extends Named {
  /** Raise it for a parameter added after a release, so that older parameters keep their ids. */
  readonly generation?: number;
  /** Changes only what the view shows. It is saved and shared, but the processor never learns of a change. */
  readonly viewOnly?: boolean;
  /** Setting it changes what other parameters mean or whether they apply. */
  readonly affectsOthers?: boolean;
  readonly modulatable?: boolean;
}

export interface NumberOptions {
  readonly unit?: string;
  /** Decimals shown. Without it, as many as `step` has, or three significant digits. */
  readonly precision?: number;
  /** Values that are shown, and may be typed, as words. */
  readonly specialTexts?: readonly (readonly [value: number, text: string])[];
  /** Replaces the whole text, unit included. */
  readonly display?: (value: number) => string;
  /** Reads back what `display` writes; returns undefined to leave the text to the usual rules. */
  readonly parse?: (text: string) => number | undefined;
  /** Shows a plus sign above zero. */
  readonly signed?: boolean;
  /** Shows and reads the value with its sign reversed. */
  readonly negated?: boolean;
}

export interface ContinuousParam extends ParamOptions, NumberOptions, Range {
  readonly kind: 'continuous';
  readonly default: number;
  /** What a drag or key press rounds to. Without it, three significant digits. */
  readonly step?: number;
  /** Typed and stored values are rounded to `step` too. */
  readonly stepped?: boolean;
  /** A jump is 99 % done after this long. */
  readonly rampMs: number;
  /** Converts to what the processor works with, such as decibels to a factor. */
  readonly toProcessor?: (value: number) => number;
}

export interface IntegerParam extends ParamOptions, NumberOptions, Range {
  readonly kind: 'integer';
  readonly default: number;
  readonly step: 1;
  readonly stepped: true;
}

export interface SwitchParam extends ParamOptions {
  readonly kind: 'switch';
  readonly default: boolean;
}

export interface ChoiceOption<Value extends string = string> {
  readonly value: Value;
  /** What is stored for this option. */
  readonly key: string;
  readonly label: string;
}

export interface ChoiceParam<Value extends string = string> extends ParamOptions {
  readonly kind: 'choice';
  readonly default: Value;
  readonly options: readonly ChoiceOption<Value>[];
}

/** A value that no standard control edits, such as a drawn curve or a reference to a file. */
export interface DataParam<Value extends Json = Json> extends ParamOptions {
  readonly kind: 'data';
  readonly default: Value;
  /** The value if it is acceptable, or else undefined. */
  check(value: unknown): Value | undefined;
}

export type NumberParam = ContinuousParam | IntegerParam;
export type Param = NumberParam | SwitchParam | ChoiceParam | DataParam;

export interface Group<F extends Fields = Fields> extends Named {
  readonly kind: 'group';
  readonly fields: F;
}

export interface List<F extends Fields = Fields> extends Named {
  readonly kind: 'list';
  /** The fields of every item that the list can hold. */
  readonly items: readonly F[];
  readonly minCount: number;
  /** The list as it is until someone edits it. */
  readonly initial: readonly JsonObject[];
  readonly itemLabels?: readonly string[];
}

export type Field = Param | Group | List;

export interface Fields {
  readonly [name: string]: Field;
}

/** Every parameter's value, in the units that the listener sees. */
export type ValuesOf<F extends Fields> = {
  readonly [Name in keyof F]: F[Name] extends Group<infer Inner>
    ? ValuesOf<Inner>
    : F[Name] extends List<infer Item>
      ? readonly ValuesOf<Item>[]
      : F[Name] extends { readonly default: infer Value }
        ? Value
        : never;
};

/** Some of the values; the rest are at their defaults. */
export type SettingsOf<F extends Fields> = {
  readonly [Name in keyof F]?: F[Name] extends Group<infer Inner>
    ? SettingsOf<Inner>
    : F[Name] extends List<infer Item>
      ? readonly SettingsOf<Item>[]
      : F[Name] extends { readonly default: infer Value }
        ? Value
        : never;
};

/** Short keys from the top of the table, with an item's position after each list. */
export type Path = readonly (string | number)[];

/** One parameter at its place in a table. */
export interface ParamRef<P extends Param = Param> {
  readonly kind: 'param';
  readonly info: P;
  readonly path: Path;
  /** Position in `table.flatten()`. It may differ between releases, so never store it. */
  readonly index: number;
}

export interface GroupRef<F extends Fields = Fields> {
  readonly kind: 'group';
  readonly info: Group<F>;
  readonly path: Path;
  readonly refs: RefsOf<F>;
}

export interface ListRef<F extends Fields = Fields> {
  readonly kind: 'list';
  readonly info: List<F>;
  readonly path: Path;
  /** Where `table.flatten()` holds the number of items. */
  readonly index: number;
  readonly items: readonly RefsOf<F>[];
}

export type Ref = ParamRef | GroupRef | ListRef;

type RefTo<Node extends Field> =
  Node extends Group<infer Inner>
    ? GroupRef<Inner>
    : Node extends List<infer Item>
      ? ListRef<Item>
      : Node extends Param
        ? ParamRef<Node>
        : never;

export type RefsOf<F extends Fields> = { readonly [Name in keyof F]: RefTo<F[Name]> };
