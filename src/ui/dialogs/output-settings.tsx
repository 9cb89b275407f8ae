import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { canChooseOutput } from '@/audio/open-context';
import { outputNames, playTestTone } from '@/audio/test-tone';
import { CHANNEL_COUNTS, SAMPLE_RATES, type Settings } from '@/storage/settings-record';
import { Button } from '../controls/button';
import { Field } from '../controls/dialog';
import { Select } from '../controls/pickers';
import { DeviceOffer } from '../presets/device-offer';
import { sound, volumeFactor } from '../state/audio';
import { changeSettings, settings } from '../state/settings';
import { layoutName } from '../words';
import { useDevices } from './use-devices';

const RATES = [
  { value: 0, label: 'As the device' },
  ...SAMPLE_RATES.map((value) => ({ value, label: `${value / 1000} kHz` })),
] as const;
const BUFFERS = [
  { value: 'interactive', label: 'Shortest' },
  { value: 'balanced', label: 'Short' },
  { value: 'playback', label: 'Normal' },
  { value: 'safest', label: 'Long' },
] as const;

function OutputDevice(): JSX.Element {
  const [devices, refresh] = useDevices('audiooutput');
  const [isRefused, setRefused] = useState(false);
  const { deviceId } = settings.value;
  if (!canChooseOutput()) return <Field label="Output device">This browser always uses the system’s.</Field>;
  const askForNames = async (): Promise<void> => {
    const stream = await navigator.mediaDevices.getUserMedia({ audio: true }).catch(() => undefined);
    for (const track of stream?.getTracks() ?? []) track.stop();
    setRefused(!stream);
    refresh();
  };
  if (devices.length === 1 && !deviceId) {
    const hint = isRefused
      ? 'The browser refused. Allow the microphone in this site’s settings.'
      : 'Browsers list outputs only to sites that may use the microphone. Nothing is recorded.';
    return (
      <Field label="Output device" hint={hint}>
        <Button onClick={askForNames}>List devices</Button>
      </Field>
    );
  }
  const options = devices.some(({ value }) => value === deviceId)
    ? devices
    : [...devices, { value: deviceId, label: 'Not connected' }];
  return (
    <Field label="Output device">
      <Select
        label="Output device"
        options={options}
        value={deviceId}
        set={(deviceId) => changeSettings({ deviceId })}
      />
    </Field>
  );
}

function TestTones(): JSX.Element {
  const [sounding, setSounding] = useState<number>();
  const test = async (channel: number): Promise<void> => {
    const rig = await sound.start();
    if (!rig || channel >= rig.node.channelCount) return;
    setSounding(channel);
    await playTestTone(rig.context, channel, volumeFactor.peek());
    setSounding((now) => (now === channel ? undefined : now));
  };
  return (
    <Field label="Test tone">
      <div class="test-tones">
        {outputNames(sound.channelCount.value).map((name, channel) => (
          <Button key={name} pressed={sounding === channel} onClick={() => test(channel)}>
            {name}
          </Button>
        ))}
      </div>
    </Field>
  );
}

export function OutputSettings(): JSX.Element {
  const { sampleRate, channelCount, buffer } = settings.value;
  const most = sound.rig.value?.context.destination.maxChannelCount;
  const layouts = CHANNEL_COUNTS.filter((count) => count <= (most ?? 2) || count === channelCount).map((count) => ({
    value: count as Settings['channelCount'],
    label: layoutName(count),
  }));
  return (
    <>
      <OutputDevice />
      <DeviceOffer />
      <Field
        label="Channels"
        hint={
          most && channelCount > most
            ? `This device has ${most}, so the rest is mixed down.`
            : 'Music with more is mixed down.'
        }
      >
        <Select
          label="Channels"
          options={layouts}
          value={channelCount}
          set={(channelCount) => changeSettings({ channelCount })}
        />
      </Field>
      <TestTones />
      <Field label="Sample rate" hint="Music at another rate is resampled.">
        <Select
          label="Sample rate"
          options={RATES}
          value={sampleRate}
          set={(sampleRate) => changeSettings({ sampleRate })}
        />
      </Field>
      <Field label="Buffer" hint="Shorter answers sooner; longer is safer from dropouts.">
        <Select label="Buffer" options={BUFFERS} value={buffer} set={(buffer) => changeSettings({ buffer })} />
      </Field>
    </>
  );
}
