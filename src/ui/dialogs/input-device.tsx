import { TriangleAlert } from 'lucide-preact';
import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { canCaptureInput } from '@/audio/live-source';
import { Button } from '../controls/button';
import { Dialog, Field } from '../controls/dialog';
import { Select } from '../controls/pickers';
import { live, player } from '../state/audio';
import { closeDialog } from '../state/layout';
import { useDevices } from './use-devices';

export default function InputDeviceDialog(): JSX.Element {
  const [devices] = useDevices('audioinput');
  const [deviceId, setDeviceId] = useState('');
  const listen = async (): Promise<void> => {
    closeDialog();
    if (await live.openInput(deviceId)) player.pause();
  };
  if (!canCaptureInput()) {
    return (
      <Dialog title="Listen to an input">
        <p>This browser gives the page no input devices. It needs HTTPS for that.</p>
      </Dialog>
    );
  }
  return (
    <Dialog title="Listen to an input">
      <p class="card-problem warning">
        <TriangleAlert size={15} />A microphone that can hear your speakers will feed back and howl. Use headphones, or
        turn the volume down first.
      </p>
      <Field
        label="Input device"
        hint={devices.length > 1 ? undefined : 'Devices are listed by name once you have allowed one.'}
      >
        <Select label="Input device" options={devices} value={deviceId} set={setDeviceId} />
      </Field>
      <Button primary onClick={listen}>
        Start listening
      </Button>
    </Dialog>
  );
}
