import { defineParams, gain, PluginBase, type Presets, repeated, toggle } from '@/plugin';
import { delayParam } from '../alignment';
import { CHANNEL_NAMES } from '../channel-names';
import { ChannelPanelProcessor, MAX_DELAY_MS } from './processor';

export const params = defineParams({
  channels: repeated({ key: 'c', label: 'Channel', itemLabels: CHANNEL_NAMES }, () => ({
    gain: gain({ key: 'g', label: 'Gain', minDb: -36, maxDb: 12, defaultDb: 0 }),
    delay: delayParam(MAX_DELAY_MS),
    invert: toggle({ key: 'i', label: 'Invert', default: false }),
    mute: toggle({ key: 'm', label: 'Mute', default: false }),
    solo: toggle({ key: 's', label: 'Solo', default: false, affectsOthers: true }),
  })),
});

export class ChannelPanel extends PluginBase<typeof params> {
  readonly key = 'panel';
  readonly name = 'Channel Panel';
  readonly description = 'Sets the level, delay and polarity of each channel.';
  readonly explanation =
    'Gives every channel its own level, delay, polarity, mute and solo. Use it to match loudspeakers or drivers that differ in distance and sensitivity.';
  readonly params = params;
  readonly Processor = ChannelPanelProcessor;
  override readonly presets: Presets<typeof params> = {
    'Seat left of centre': { channels: [{ gain: -1.5, delay: 1.2 }] },
    'Seat right of centre': { channels: [{}, { gain: -1.5, delay: 1.2 }] },
    'Front pair only': { channels: [{ solo: true }, { solo: true }] },
  };
}
