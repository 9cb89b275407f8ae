// The records that a backup holds besides presets and audio. Each has the form, and the version, that it has in IndexedDB.

import type { Chain } from '@/chain';
import type { JsonObject } from '@/params';
import type { ScriptSource } from '@/plugin/script/source';
import { type EarlierChain, earlierRecord, type Session, sessionRecord } from './chain-records';
import { fromRecord, type RecordKind, toRecord } from './records';
import { scriptsRecord } from './script-records';
import { type Settings, settingsRecord } from './settings-record';

export interface Backup {
  readonly session?: Session;
  readonly earlier?: readonly EarlierChain[];
  readonly settings?: Settings;
  readonly scripts?: readonly ScriptSource[];
}

export function toBackupRecords({ session, earlier, settings, scripts }: Backup): JsonObject {
  const write = <Value>(kind: RecordKind<Value>, value?: Value) => value && { [kind.key]: toRecord(kind, value) };
  return {
    ...write(sessionRecord, session),
    ...write(earlierRecord, earlier),
    ...write(settingsRecord, settings),
    ...write(scriptsRecord, scripts),
  } as JsonObject;
}

/** A record that cannot be read is named in a warning, and costs no other. */
export function fromBackupRecords(records: JsonObject): Backup & { readonly warnings: readonly string[] } {
  const warnings: string[] = [];
  function read<Value>(kind: RecordKind<Value>): Value | undefined {
    try {
      return records[kind.key] === undefined ? undefined : fromRecord(kind, records[kind.key]);
    } catch (error) {
      warnings.push(`The ${kind.label} in it cannot be read. ${(error as Error).message}`);
      return undefined;
    }
  }
  return {
    session: read(sessionRecord),
    earlier: read(earlierRecord),
    settings: read(settingsRecord),
    scripts: read(scriptsRecord),
    warnings,
  };
}

export function chainsOf({ session, earlier = [] }: Backup): Chain[] {
  return [session, session?.other, session?.displaced, ...earlier].flatMap((snapshot) => snapshot?.chain ?? []);
}
