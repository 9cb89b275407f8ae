// Each preset is a record of its own, so that no tab ever writes another's, and one that is damaged costs no other.

import { fromStoredPreset, type Preset, toStoredPreset } from '@/formats/preset';
import type { RecordKind } from './records';

export const PRESET_PREFIX = 'preset/';

export interface SavedPreset extends Preset {
  readonly id: string;
  /** It came from a file, and has not been heard on this device. */
  readonly isUntried?: boolean;
}

export const presetRecord = (id: string): RecordKind<SavedPreset> => ({
  key: PRESET_PREFIX + id,
  label: 'saved preset',
  version: 1,
  encode: (preset) => ({ preset: toStoredPreset(preset), isUntried: preset.isUntried }),
  decode(saved) {
    const { preset, isUntried } = saved as { preset?: unknown; isUntried?: unknown };
    return { ...fromStoredPreset(preset), id, isUntried: isUntried === true };
  },
});
