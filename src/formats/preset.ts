// A named preset, as files and IndexedDB hold it.

import type { Chain, Effect } from '@/chain';
import { isJsonObject, type Json, type JsonObject } from '@/params/json';
import { fromStored, toStored } from './stored-chain';

export interface Device {
  /** The browser's id for it, which differs from one browser to the next. Empty for the system's default. */
  readonly id: string;
  readonly label: string;
}

export interface Preset {
  /** Its name is the preset's. */
  readonly chain: Chain;
  /** The chain is one effect, whose settings are the preset. */
  readonly isEffect?: boolean;
  /** The output that it is meant for. */
  readonly device?: Device;
  /** Stored fields that this version does not know. */
  readonly unknown?: JsonObject;
}

/** Undefined for a preset of a whole chain. */
export function effectOf({ chain: { items }, isEffect }: Preset): Effect | undefined {
  return isEffect && items.length === 1 && items[0].kind === 'effect' ? items[0] : undefined;
}

/** Names are unique among chains, and among the presets of each effect, whatever their case. */
export const nameKeyOf = (preset: Preset, name = preset.chain.name): string =>
  JSON.stringify([effectOf(preset)?.type, name.normalize().toLowerCase()]);

export const renamed = <One extends Preset>(preset: One, name: string): One => ({
  ...preset,
  chain: { ...preset.chain, name },
});

export function toStoredPreset({ chain, isEffect, device, unknown }: Preset): JsonObject {
  return {
    chain: toStored(chain),
    ...(isEffect && { effect: true }),
    ...(device && { device: { id: device.id, label: device.label } }),
    ...unknown,
  };
}

export function fromStoredPreset(stored: unknown): Preset {
  if (!isJsonObject(stored) || stored.chain === undefined) throw new Error('The preset holds no chain.');
  const { chain, effect, device, ...unknown } = stored;
  return { chain: fromStored(chain), isEffect: effect === true, device: readDevice(device), unknown };
}

function readDevice(stored: Json | undefined): Device | undefined {
  if (!isJsonObject(stored)) return undefined;
  const { id, label } = stored;
  return typeof id === 'string' && typeof label === 'string' ? { id, label } : undefined;
}
