import { type ChoiceControl, checkboxRow, type NumberControl, numberRow, radioRow, selectRow } from './controls';

export type Parameters = Record<string, unknown>;

/** Told when an instance calls `updateParameters`. Kept apart, since every short name on `this` is the script's. */
export const updateListeners = new WeakMap<ScriptBase, () => void>();

const ROUTING_KEYS = { inputBus: 'ib', outputBus: 'ob', channel: 'ch' } as const;
const ROUTING_FIELDS = Object.keys(ROUTING_KEYS) as (keyof typeof ROUTING_KEYS)[];

/** What a script knows as `PluginBase`: EffeTune's classic contract. Scripts override and assign any of its members. */
export class ScriptBase {
  id: number | null = null;
  enabled = true;
  inputBus: unknown = null;
  outputBus: unknown = null;
  channel: unknown = null;
  errorState: unknown = null;
  processorString: string | null = null;
  _hasMessageHandler = false;
  /** Equalizers lay out their graphs in these two. */
  declare updateMarkers?: () => void;
  declare updateResponse?: () => void;

  constructor(
    public name = '',
    public description = '',
  ) {
    this._setupMessageHandler();
  }

  registerProcessor(source: unknown): void {
    this.processorString = String(source);
  }

  updateParameters(): void {
    updateListeners.get(this)?.();
  }

  setEnabled(enabled: boolean): void {
    if (this.enabled === enabled) return;
    this.enabled = enabled;
    this.updateParameters();
  }

  getParameters(): Parameters {
    const routing = ROUTING_FIELDS.filter((field) => this[field] !== null).map((field) => [field, this[field]]);
    return { type: this.constructor.name, id: this.id, enabled: this.enabled, ...Object.fromEntries(routing) };
  }

  setParameters(parameters: Parameters): void {
    try {
      this._validateParameters(parameters);
      this._setValidatedParameters(parameters);
    } catch (error) {
      this._handleError('Parameter Error', error instanceof Error ? error.message : String(error));
    }
  }

  _validateParameters(parameters: unknown): void {
    if (typeof parameters !== 'object' || parameters === null) throw new Error('Parameters must be an object.');
  }

  _setValidatedParameters(parameters: Parameters): void {
    if (parameters.enabled !== undefined) this.enabled = Boolean(parameters.enabled);
    for (const field of ROUTING_FIELDS) if (parameters[field] !== undefined) this[field] = parameters[field];
  }

  getSerializableParameters(): Parameters {
    const { type: _type, id: _id, ...saved } = JSON.parse(JSON.stringify(this.getParameters()));
    for (const field of ROUTING_FIELDS) {
      if (saved[field] !== undefined && saved[field] !== null) saved[ROUTING_KEYS[field]] = saved[field];
      delete saved[field];
    }
    return saved;
  }

  /** The short routing keys are passed on too: the oldest scripts have a `ch` of their own. */
  setSerializedParameters({ nm: _name, en, ...saved }: Parameters): void {
    for (const field of ROUTING_FIELDS) if (ROUTING_KEYS[field] in saved) saved[field] = saved[ROUTING_KEYS[field]];
    this.setParameters({ type: this.constructor.name, ...saved, enabled: en });
  }

  onMessage(_message: unknown): void {}

  /** The host delivers messages whether or not this was called. */
  _setupMessageHandler(): void {
    this._hasMessageHandler = true;
  }

  /** Not an audio hook: some scripts call it from `onMessage`. */
  process(_context: unknown, data: unknown): unknown {
    return data;
  }

  createUI(): HTMLElement {
    return document.createElement('div');
  }

  cleanup(): void {}

  _handleError(type: string, message: string): void {
    this.errorState = { type, message, timestamp: Date.now() };
    console.error(`${this.name}: ${type}: ${message}`);
    this._updateErrorUI();
  }

  _updateErrorUI(): void {}

  createParameterControl(...control: NumberControl): HTMLElement {
    return numberRow(this, control);
  }

  createLogarithmicParameterControl(...control: NumberControl): HTMLElement {
    return numberRow(this, control, true);
  }

  createSelectControl(...control: ChoiceControl): HTMLElement {
    return selectRow(this, control);
  }

  createRadioGroup(...control: ChoiceControl): HTMLElement {
    return radioRow(this, control);
  }

  createCheckboxControl(label: string, checked: boolean, set: (checked: boolean) => void): HTMLElement {
    return checkboxRow(this, label, checked, set);
  }

  /** An empty row: an effect's channels are the chain's business, and a second menu could only disagree with it. */
  createChannelSelectControl(): HTMLElement {
    return document.createElement('div');
  }

  parseFiniteNumber(value: unknown, min: number, max: number, previous: number): number {
    const number = typeof value === 'string' && value.trim() !== '' ? Number(value) : value;
    return typeof number === 'number' && Number.isFinite(number) ? Math.min(max, Math.max(min, number)) : previous;
  }

  isAllowedEnum<Value>(value: Value, allowed: readonly Value[], previous: Value): Value {
    return allowed.includes(value) ? value : previous;
  }
}
