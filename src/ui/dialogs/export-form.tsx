import { signal } from '@preact/signals';
import type { JSX } from 'preact';
import type { ExportSettings } from '@/audio/export-run';
import type { ChainJob } from '@/audio/offline-chain';
import type { Track } from '@/audio/track';
import { FILE_TYPES, type FileType, type SampleFormat } from '@/media/export/formats';
import { SAMPLE_RATES } from '@/storage/settings-record';
import { Button } from '../controls/button';
import { Field } from '../controls/dialog';
import { Segmented, Select } from '../controls/pickers';
import { player } from '../state/audio';
import { infoOf } from '../state/track-info';

interface Choices {
  readonly scope: 'track' | 'queue';
  readonly fileType: FileType;
  readonly sampleFormat: SampleFormat;
  /** 0 keeps each file's own. */
  readonly sampleRate: number;
  readonly tailSeconds: number;
  /** Until it is chosen, it follows from the number of tracks. */
  readonly place?: 'downloads' | 'folder';
}

const SCOPES = [
  { value: 'track', label: 'This track' },
  { value: 'queue', label: 'The queue' },
] as const;
const PLACES = [
  { value: 'downloads', label: 'Downloads' },
  { value: 'folder', label: 'A folder' },
] as const;
const TYPES = Object.entries(FILE_TYPES).map(([value, { name }]) => ({ value: value as FileType, label: name }));
const TYPE_HINTS: Readonly<Record<FileType, string>> = {
  wav: 'Lossless and large.',
  flac: 'Lossless, and smaller than WAV.',
  mp3: '320 kbit/s. Plays anywhere.',
  opus: 'About 192 kbit/s, at 48 kHz.',
};
const DEPTHS = [
  { value: 's16', label: '16 bit, dithered' },
  { value: 's24', label: '24 bit' },
  { value: 'f32', label: '32 bit float' },
] as const;
const TAILS = [0, 1, 2, 5, 10, 30].map((value) => ({ value, label: value > 0 ? `${value} s` : 'None' }));

const choices = signal<Choices>({
  scope: 'track',
  fileType: 'flac',
  sampleFormat: 's24',
  sampleRate: 0,
  tailSeconds: 0,
});

const setterOf =
  <Key extends keyof Choices>(key: Key) =>
  (value: Choices[Key]): void => {
    choices.value = { ...choices.peek(), [key]: value };
  };

interface Props {
  readonly canPickFolder: boolean;
  readonly start: (tracks: readonly Track[], settings: Omit<ExportSettings, keyof ChainJob>, toFolder: boolean) => void;
}

export function ExportForm({ canPickFolder, start }: Props): JSX.Element {
  const queue = player.queue.tracks.value;
  const current = player.current.value ?? queue.at(0);
  if (!current) return <p class="muted">Open some music first. An export saves it as it sounds through the chain.</p>;

  const { scope, fileType, tailSeconds, ...wanted } = choices.value;
  const tracks = scope === 'queue' && queue.length > 1 ? queue : [current];
  const place = wanted.place ?? (tracks.length > 1 ? 'folder' : 'downloads');
  const { sampleFormats, sampleRates = SAMPLE_RATES } = FILE_TYPES[fileType];
  const depths = DEPTHS.filter(({ value }) => sampleFormats.includes(value));
  const rates = SAMPLE_RATES.filter((rate) => sampleRates.includes(rate));
  const rateOptions = [0, ...rates].map((value) => ({ value, label: value ? `${value / 1000} kHz` : 'As the file' }));
  // What one format lacks stays chosen for the next.
  const sampleFormat = sampleFormats.find((format) => format === wanted.sampleFormat) ?? sampleFormats.at(0);
  const sampleRate = rates.find((rate) => rate === wanted.sampleRate);
  const settings = { fileType, sampleFormat, sampleRate, tailSeconds };
  return (
    <>
      <p class="muted export-intro">
        Saves {tracks.length > 1 ? `${tracks.length} tracks` : `“${infoOf(current).title}”`} through the chain, with
        tags and cover. Volume, ReplayGain and the safety limiter are left out.
      </p>
      {queue.length > 1 && (
        <Field label="Music">
          <Segmented label="Music" options={SCOPES} value={scope} set={setterOf('scope')} />
        </Field>
      )}
      <Field label="Format" hint={TYPE_HINTS[fileType]}>
        <Select label="Format" options={TYPES} value={fileType} set={setterOf('fileType')} />
      </Field>
      {sampleFormat && (
        <Field label="Bit depth">
          <Select label="Bit depth" options={depths} value={sampleFormat} set={setterOf('sampleFormat')} />
        </Field>
      )}
      {rates.length > 1 && (
        <Field label="Sample rate">
          <Select label="Sample rate" options={rateOptions} value={sampleRate ?? 0} set={setterOf('sampleRate')} />
        </Field>
      )}
      <Field label="Tail" hint="Time for reverb and echoes to die away.">
        <Select label="Tail" options={TAILS} value={tailSeconds} set={setterOf('tailSeconds')} />
      </Field>
      {canPickFolder && (
        <Field label="Save to" hint="No file is replaced.">
          <Segmented label="Save to" options={PLACES} value={place} set={setterOf('place')} />
        </Field>
      )}
      <Button primary onClick={() => start(tracks, settings, canPickFolder && place === 'folder')}>
        {tracks.length > 1 ? `Export ${tracks.length} tracks` : 'Export track'}
      </Button>
    </>
  );
}
