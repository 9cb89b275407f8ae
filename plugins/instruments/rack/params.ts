import voices from 'virtual:voices';
import {
  ALL_SOUND_OFF,
  type AnyVoice,
  choice,
  continuous,
  data,
  defineParams,
  type Fields,
  type Group,
  gain,
  group,
  integer,
  isJsonObject,
  list,
  MIDI_CHANNELS,
  type Ramps,
  type Values,
} from '@/plugin';

export const MAX_TRACKS = 16;
/** As a track's channel: those that no track names, but never the drum channel. */
export const OTHER_CHANNELS = 0;
export const ALL_CHANNELS = -1;
/** As a track's note: a drum's General MIDI notes, or every note of a synth. */
export const USUAL_NOTES = -1;
export const NO_CONTROLLER = -1;

/** Where a track differs from its voice's own controller numbers, by `controllerKey`. */
export type ControllerChanges = Readonly<Record<string, number>>;

function checkControllers(value: unknown): ControllerChanges | undefined {
  const isValid = (number: unknown): boolean =>
    Number.isInteger(number) && Number(number) >= NO_CONTROLLER && Number(number) < ALL_SOUND_OFF;
  return isJsonObject(value) && Object.values(value).every(isValid) ? (value as ControllerChanges) : undefined;
}

const soundFields: Readonly<Record<string, Group<Fields>>> = Object.fromEntries(
  voices.map(({ key, name, params }) => [key, group({ key, label: name }, params.fields)]),
);

const trackFields = {
  voice: choice<string>({
    key: 'v',
    label: 'Voice',
    default: 'synth',
    options: Object.fromEntries(voices.map(({ key, name }) => [key, name])),
  }),
  channel: integer({
    key: 'c',
    label: 'Channel',
    hint: '“Others” takes each channel but 10 that no track names',
    min: ALL_CHANNELS,
    max: MIDI_CHANNELS,
    default: OTHER_CHANNELS,
    specialTexts: [
      [ALL_CHANNELS, 'All'],
      [OTHER_CHANNELS, 'Others'],
    ],
  }),
  note: integer({
    key: 'n',
    label: 'Note',
    hint: '“Usual” is the General MIDI notes of a drum, and every note of a synth',
    min: USUAL_NOTES,
    max: 127,
    default: USUAL_NOTES,
    specialTexts: [[USUAL_NOTES, 'Usual']],
  }),
  level: gain({ key: 'l', label: 'Level', minDb: -60, maxDb: 12, defaultDb: 0, silentAtMin: true }),
  pan: continuous({
    key: 'p',
    label: 'Pan',
    unit: '%',
    min: -100,
    max: 100,
    step: 1,
    default: 0,
    signed: true,
    specialTexts: [
      [-100, 'Left'],
      [0, 'Centre'],
      [100, 'Right'],
    ],
    toProcessor: (percent) => percent / 100,
  }),
  // A ramp, since a switch would build a new Rack and so cut short what rings on the other tracks.
  mute: continuous({
    key: 'm',
    label: 'Mute',
    min: 0,
    max: 1,
    step: 1,
    stepped: true,
    default: 0,
    specialTexts: [
      [0, 'Off'],
      [1, 'On'],
    ],
  }),
  controllers: data<ControllerChanges>({ key: 'k', label: 'Controllers', default: {}, check: checkControllers }),
  /** The settings of every voice, so that trying another loses nothing. */
  sound: group({ key: 's', label: 'Sound' }, soundFields),
};

export const DRUM_TRACKS = ['kick', 'snare', 'clap', 'hat', 'tom', 'cymbal'].map((voice) => ({ voice, channel: 10 }));

export const params = defineParams({
  tracks: list(
    { key: 't', label: 'Track', minCount: 1, maxCount: MAX_TRACKS, initial: [{}, ...DRUM_TRACKS] },
    trackFields,
  ),
  output: gain({
    key: 'o',
    label: 'Output',
    hint: 'The level of all tracks',
    minDb: -60,
    maxDb: 12,
    defaultDb: 0,
    silentAtMin: true,
  }),
});

export type TrackValues = Values<typeof params>['tracks'][number];
export type TrackRamps = Ramps<typeof params>['tracks'][number];

export const voiceOf = (track: { readonly voice: string }): AnyVoice =>
  voices.find(({ key }) => key === track.voice) as AnyVoice;
