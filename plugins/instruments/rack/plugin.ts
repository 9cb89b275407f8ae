import { type GroupRef, type Json, PluginBase, type Presets } from '@/plugin';
import { DRUM_TRACKS, params, voiceOf } from './params';
import { preparation } from './preparation';
import { RackProcessor } from './processor';

const synthTrack = (preset: string) => ({ sound: { synth: voiceOf({ voice: 'synth' }).presets[preset] } });

export class Rack extends PluginBase<typeof params> {
  readonly key = 'rack';
  readonly name = 'Rack';
  readonly description = 'Drums, a synth and a sampler, played by MIDI.';
  readonly explanation =
    'Each track turns the notes of a MIDI channel into sound, which joins whatever passes through. Play it from a keyboard, from the keys on the screen, or by opening a MIDI file.';
  readonly params = params;
  readonly Processor = RackProcessor;
  override readonly preparation = preparation;
  override readonly takesMidi = true;
  override readonly presets: Presets<typeof params> = {
    'Soft keys and drums': {
      tracks: [synthTrack('Soft keys'), ...DRUM_TRACKS.map((track) => ({ ...track, level: -4 }))],
    },
    'Game console': { tracks: [{ ...synthTrack('Chip'), level: -3 }, ...DRUM_TRACKS] },
    'Pad alone': { tracks: [synthTrack('Pad')] },
    'Drums on any channel': { tracks: DRUM_TRACKS.map((track) => ({ ...track, channel: -1 })) },
  };

  /** Of the settings that a track keeps for every voice, only those of its own. */
  override isInUse({ path: [, position, , voice] }: GroupRef, values: readonly Json[]): boolean {
    return voice === undefined || voice === values[params.refs.tracks.items[Number(position)].voice.index];
  }
}
