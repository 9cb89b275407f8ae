import {
  audioFile,
  choice,
  defineParams,
  gain,
  milliseconds,
  PluginBase,
  type Presets,
  percent,
  type Settings,
  toggle,
} from '@/plugin';
import { preparation } from './preparation';
import { ConvolverProcessor } from './processor';
import type { RoomName } from './rooms';

const level = { minDb: -96, maxDb: 24, silentAtMin: true, signed: false };
/** A change in one of these is prepared anew. */
const prepared = { modulatable: false };

export const params = defineParams({
  file: audioFile({ key: 'f', label: 'Impulse response' }),
  room: choice<RoomName>({
    key: 'r',
    label: 'Room',
    hint: 'Heard while there is no file',
    default: 'room',
    options: {
      booth: { key: 'b', label: 'Booth' },
      room: { key: 'r', label: 'Room' },
      plate: { key: 'p', label: 'Plate' },
      hall: { key: 'h', label: 'Hall' },
      church: { key: 'c', label: 'Church' },
    },
  }),
  wet: gain({ key: 'w', label: 'Wet', hint: 'The sound through the response', ...level, defaultDb: -12 }),
  dry: gain({ key: 'd', label: 'Dry', hint: 'The sound as it came in', ...level, defaultDb: 0 }),
  preDelay: milliseconds({ key: 'p', label: 'Pre-delay', min: 0, max: 500, default: 0, step: 1, ...prepared }),
  decay: percent({
    key: 'k',
    label: 'Decay',
    hint: 'Scales the time that the room takes to die away',
    min: 10,
    max: 400,
    default: 100,
    shape: 'exponential',
    ...prepared,
  }),
  length: percent({
    key: 'l',
    label: 'Length',
    hint: 'Fades the response out early',
    min: 1,
    default: 100,
    ...prepared,
  }),
  normalize: toggle({
    key: 'n',
    label: 'Normalize',
    hint: 'Brings the file to an average gain of 0 dB. Leave it off for a correction filter',
    default: true,
  }),
  skipDirect: toggle({
    key: 's',
    label: 'Skip direct sound',
    hint: 'Keeps only the reflections, to mix with Dry',
    default: false,
  }),
  trueStereo: toggle({
    key: 't',
    label: 'True stereo',
    hint: 'Takes four channels as left to left, left to right, right to left and right to right',
    default: true,
  }),
});

/** Plays a file exactly as it is, as a correction filter must be. */
export const AS_RECORDED = { wet: 0, dry: level.minDb, normalize: false } as const satisfies Settings<typeof params>;

export class Convolver extends PluginBase<typeof params> {
  readonly key = 'conv';
  readonly name = 'Convolver';
  readonly description = 'Plays through a recorded room or a correction filter.';
  readonly explanation =
    'An impulse response captures what a room, a speaker or a filter does to sound, and this does the same to your music. Load a file to correct your speakers or headphones, or pick a built-in room to add space.';
  readonly params = params;
  readonly Processor = ConvolverProcessor;
  override readonly preparation = preparation;
  override readonly presets: Presets<typeof params> = {
    'A little air': { room: 'booth', wet: -14 },
    'Living room': { room: 'room', wet: -10, dry: -1 },
    'Bright plate': { room: 'plate', wet: -13, preDelay: 20 },
    'Concert hall': { room: 'hall', wet: -9, dry: -3 },
    'Stone church': { room: 'church', wet: -8, dry: -6 },
  };
}
