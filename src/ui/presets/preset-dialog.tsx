import './presets.css';
import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { type Device, effectOf, nameKeyOf, type Preset, renamed } from '@/formats/preset';
import type { SavedPreset } from '@/storage/preset-records';
import { nameOf } from '../chain/names';
import { Dialog, Field } from '../controls/dialog';
import { Select } from '../controls/pickers';
import { useDevices } from '../dialogs/use-devices';
import { closeDialog } from '../state/layout';
import { savedPresets } from '../state/presets';

const NO_DEVICE = 'none';

interface PresetDialogProps {
  readonly preset: Preset;
  /** Given if the preset is saved already, and only its name and device are to change. */
  readonly ownId?: string;
  readonly done: (preset: Preset, replaced?: SavedPreset) => unknown;
}

export function PresetDialog({ preset, ownId, done }: PresetDialogProps): JSX.Element {
  const [text, setText] = useState(preset.chain.name);
  const [choice, setChoice] = useState<{ device?: Device }>();
  const name = text.trim();
  const effect = effectOf(preset);
  const key = nameKeyOf(preset, name);
  const namesake = savedPresets.value.find((other) => other.id !== ownId && nameKeyOf(other) === key);
  const replaced = ownId ? undefined : namesake;
  const { device } = choice ?? replaced ?? preset;
  const canSave = name !== '' && namesake === replaced;

  const submit = (event: SubmitEvent): void => {
    event.preventDefault();
    if (!canSave) return;
    closeDialog();
    done({ ...renamed(preset, name), device }, replaced);
  };
  const title = ownId ? 'Change the preset' : effect ? `Save a preset for ${nameOf(effect)}` : 'Save the chain';
  return (
    <Dialog title={title}>
      <form class="preset-form" onSubmit={submit}>
        <input
          class="text-field"
          aria-label="Preset name"
          placeholder="Preset name"
          autocomplete="off"
          autofocus
          maxLength={120}
          value={text}
          onFocus={({ currentTarget }) => currentTarget.select()}
          onInput={({ currentTarget }) => setText(currentTarget.value)}
        />
        {!effect && <DeviceField device={device} set={(device) => setChoice({ device })} />}
        <div class="dialog-foot">
          <p class="warning" aria-live="polite">
            {namesake && 'You have a preset of this name.'}
          </p>
          <button type="submit" class="button primary" disabled={!canSave}>
            {replaced ? 'Replace' : 'Save'}
          </button>
        </div>
      </form>
    </Dialog>
  );
}

function DeviceField({ device, set }: { readonly device?: Device; set(device?: Device): void }): JSX.Element {
  const [outputs] = useDevices('audiooutput');
  const isAway = device && !outputs.some(({ value }) => value === device.id);
  const known = isAway ? [...outputs, { value: device.id, label: device.label }] : outputs;
  const choose = (id: string): void => {
    const label = known.find(({ value }) => value === id)?.label;
    set(label === undefined ? undefined : { id, label });
  };
  const hint = outputs.length > 1 ? 'Choosing it offers the preset.' : 'Settings can list more devices.';
  return (
    <Field label="For a device" hint={hint}>
      <Select
        label="For a device"
        options={[{ value: NO_DEVICE, label: 'None' }, ...known]}
        value={device?.id ?? NO_DEVICE}
        set={choose}
      />
    </Field>
  );
}
