import { choice, defineParams, integer, PluginBase, type Presets, percent } from '@/plugin';
import { MidiControlProcessor } from './processor';

export const params = defineParams({
  kind: choice({
    key: 'k',
    label: 'Follows',
    affectsOthers: true,
    default: 'wheel',
    options: {
      wheel: { key: 'w', label: 'Mod wheel' },
      bend: { key: 'b', label: 'Pitch bend' },
      controller: { key: 'c', label: 'Controller' },
      notes: { key: 'n', label: 'Keys held' },
    },
  }),
  channel: integer({ key: 'h', label: 'Channel', min: 0, max: 16, default: 0, specialTexts: [[0, 'Any']] }),
  controller: integer({ key: 'c', label: 'Controller', min: 0, max: 119, default: 74 }),
  rest: percent({
    key: 'r',
    label: 'Until moved',
    hint: 'Its value before any message has come',
    default: 0,
    step: 0.1,
  }),
});

export class MidiControl extends PluginBase<typeof params> {
  readonly key = 'midi';
  readonly name = 'MIDI Control';
  readonly description = 'Moves other effects’ controls from a MIDI knob.';
  readonly explanation =
    'It follows a knob, the mod wheel, the pitch bend or the keys of a MIDI device or file. The quickest way to set one up is Modulate in an effect’s menu, then MIDI learn.';
  readonly params = params;
  readonly Processor = MidiControlProcessor;
  override readonly isSource = true;
  override readonly takesMidi = true;
  override readonly presets: Presets<typeof params> = {
    'Pitch bend': { kind: 'bend', rest: 50 },
    'Expression pedal': { kind: 'controller', controller: 11, rest: 100 },
    'Sustain pedal': { kind: 'controller', controller: 64 },
  };
}
