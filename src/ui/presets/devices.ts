import type { Preset } from '@/formats/preset';
import { useDevices } from '../dialogs/use-devices';
import { settings } from '../state/settings';

/** Makes a test for whether a preset is tied to the chosen output. */
export function useDeviceMatcher(): (preset: Preset) => boolean {
  const [outputs] = useDevices('audiooutput');
  const { deviceId } = settings.value;
  const label = outputs.find(({ value }) => value === deviceId)?.label;
  // In another browser, as after a restore, the same device has another id.
  return ({ device }) => device !== undefined && (device.id === deviceId || device.label === label);
}
