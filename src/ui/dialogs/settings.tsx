import type { JSX } from 'preact';
import { useEffect } from 'preact/hooks';
import { DataSettings } from '../backup/data-settings';
import { Dialog, Field } from '../controls/dialog';
import { Segmented, Toggle } from '../controls/pickers';
import { SignalPath } from '../player/signal-path';
import { Volume } from '../player/volume';
import { sound } from '../state/audio';
import { changeSettings, settings } from '../state/settings';
import { OutputSettings } from './output-settings';

const THEMES = [
  { value: 'dark', label: 'Dark' },
  { value: 'light', label: 'Light' },
  { value: 'system', label: 'System' },
] as const;
const REPLAY_GAINS = [
  { value: 'off', label: 'Off' },
  { value: 'track', label: 'Track' },
  { value: 'album', label: 'Album' },
] as const;

export default function SettingsDialog(): JSX.Element {
  const { theme, replayGain, isLimited } = settings.value;
  // Only a running context can tell how many channels the device has.
  useEffect(() => void sound.start(), []);
  return (
    <Dialog title="Settings">
      <h3>Sound</h3>
      <div class="phone-only">
        <Field label="Volume">
          <Volume />
        </Field>
      </div>
      <Field label="Safety limiter" hint="Acts only when the output would go over full scale.">
        <Toggle label="Safety limiter" value={isLimited} set={(isLimited) => changeSettings({ isLimited })} />
      </Field>
      <Field label="ReplayGain" hint="Evens out loudness by the files’ tags.">
        <Segmented
          label="ReplayGain"
          options={REPLAY_GAINS}
          value={replayGain}
          set={(replayGain) => changeSettings({ replayGain })}
        />
      </Field>
      <h3>Output</h3>
      <OutputSettings />
      <SignalPath />
      <h3>App</h3>
      <Field label="Theme">
        <Segmented label="Theme" options={THEMES} value={theme} set={(theme) => changeSettings({ theme })} />
      </Field>
      <h3>Your data</h3>
      <DataSettings />
      <p class="row links">
        <a href="./help/guide.html" target="_blank" rel="noopener">
          Help
        </a>
        <a href="./dev/" target="_blank" rel="noopener">
          Validate plugins
        </a>
        <a href="./notices.html" target="_blank" rel="noopener">
          Licences
        </a>
      </p>
    </Dialog>
  );
}
