// Each preset is a record of its own, so that no tab ever writes another's, and one that is damaged costs no other.

import { fromStoredPreset, type Preset, toStoredPreset } from '@/formats/preset';
import type { RecordKind } from './records';

export const PRESET_PREFIX = 'preset/';

export interface SavedPreset extends Preset {
  readonly id: string;
}

export const presetRecord = (id: string): RecordKind<SavedPreset> => ({
  key: PRESET_PREFIX + id,
  label: 'saved preset',
  version: 1,
  encode: (preset) => ({ preset: toStoredPreset(preset) }),
  decode: (saved) => ({ ...fromStoredPreset((saved as { preset?: unknown }).preset), id }),
});
