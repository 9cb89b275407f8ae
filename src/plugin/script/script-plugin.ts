import { type Json, type JsonObject, ParamTable } from '@/params';
import { PluginBase } from '../plugin-base';
import type { ScriptBase } from './base';
import { bodyIdOf } from './bodies';
import { runScript, type Scope, type ScriptClass } from './load';
import { ScriptProcessor, type Snapshot, slotParams } from './processor';
import { type ScriptSource, scriptKey } from './source';

/** Above the id of any effect. */
let lastSpareId = 2 ** 30;
let lastEdition = 0;

/** A script has no table: only its class knows what the stored settings mean. */
class ScriptParams extends ParamTable {
  private readonly edition = ++lastEdition;

  constructor(private readonly plugin: ScriptPlugin) {
    super(slotParams.fields);
  }

  override flatten(stored: JsonObject): Json[] {
    return [this.edition, this.plugin.snapshotFor(stored)];
  }

  override unknownPaths(): string[] {
    return [];
  }
}

export function cleanUp(instance: ScriptBase): void {
  try {
    instance.cleanup();
  } catch (error) {
    // Some scripts take it for granted that `createUI` came first.
    console.warn(`${instance.name}: cleanup failed.`, error);
  }
}

/** An instance's settings in stored form. */
export function storedOf(instance: ScriptBase): JsonObject {
  const { enabled: _enabled, ...stored } = instance.getSerializableParameters();
  return JSON.parse(JSON.stringify(stored));
}

function takeSnapshot(instance: ScriptBase): Snapshot {
  const bodyId = bodyIdOf(instance.processorString ?? '');
  const parameters = instance.getParameters() as JsonObject;
  try {
    return { bodyId, parameters: structuredClone(parameters) };
  } catch {
    return { bodyId, parameters: JSON.parse(JSON.stringify(parameters)) };
  }
}

/** A script's class as the chain and the engine take any other effect. */
export class ScriptPlugin extends PluginBase {
  readonly key: string;
  readonly name: string;
  readonly description: string;
  readonly explanation: string;
  readonly params: ParamTable = new ScriptParams(this);
  readonly Processor = ScriptProcessor;
  private readonly snapshots = new WeakMap<JsonObject, Snapshot>();

  /** `beforeRun` is called whenever the script's own code is about to take the thread. */
  static async load(source: ScriptSource, scope?: Scope, beforeRun = (): void => {}): Promise<ScriptPlugin> {
    beforeRun();
    const Class = (await runScript(source, scope)).get(source.className);
    if (!Class) throw new Error(`${source.fileName} does not publish ${source.className}.`);
    return new ScriptPlugin(source, Class, beforeRun);
  }

  constructor(
    readonly source: ScriptSource,
    readonly Class: ScriptClass,
    private readonly beforeRun = (): void => {},
  ) {
    super();
    this.key = scriptKey(source.name);
    this.name = source.name;
    this.description = source.description;
    this.explanation = [source.description, `A script plugin, from ${source.fileName}.`].filter(Boolean).join(' · ');
  }

  /** A new instance of the script's class, with these settings. */
  instantiate(stored: JsonObject, id = ++lastSpareId): ScriptBase {
    this.beforeRun();
    const instance = new this.Class();
    instance.id = id;
    // A copy, since scripts keep the arrays that they are given and change them in place.
    const { id: _id, ...settings } = structuredClone(stored);
    if (Object.keys(settings).length > 0) instance.setSerializedParameters({ ...settings, en: true });
    instance.updateParameters();
    return instance;
  }

  /** Lends an instance that has no view. */
  withInstance<Result>(stored: JsonObject, use: (instance: ScriptBase) => Result): Result {
    const instance = this.instantiate(stored);
    try {
      return use(instance);
    } finally {
      cleanUp(instance);
    }
  }

  /** Gives an instance's settings, and remembers its snapshot: dragging a slider then builds no other instance. */
  capture(instance: ScriptBase): JsonObject {
    const stored = storedOf(instance);
    this.snapshots.set(stored, takeSnapshot(instance));
    return stored;
  }

  snapshotFor(stored: JsonObject): Snapshot {
    try {
      const snapshot = this.snapshots.get(stored) ?? this.withInstance(stored, takeSnapshot);
      this.snapshots.set(stored, snapshot);
      return snapshot;
    } catch (error) {
      return { bodyId: bodyIdOf(''), parameters: {}, error: `It cannot take its settings: ${error}` };
    }
  }
}
