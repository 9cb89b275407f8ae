import { choice, defineParams, frequency, PluginBase, type Presets, percent } from '@/plugin';
import type { CutSlope } from './filters';
import { SubSynthProcessor } from './processor';

const SLOPES = { '0': 'Off', '6': '6 dB/oct', '12': '12 dB/oct', '18': '18 dB/oct', '24': '24 dB/oct' };
const slope = (key: string, label: string, initial: CutSlope) =>
  choice({ key, label, options: SLOPES, default: initial });
const corner = (key: string, label: string, hint: string, hz: number) =>
  frequency({ key, label, hint, min: 5, max: 400, default: hz, rampMs: 100 });

export const params = defineParams({
  octave: choice({
    key: 'v',
    label: 'Octave',
    options: { below: { key: 'b', label: 'Below' }, above: { key: 'a', label: 'Above' } },
    default: 'below',
  }),
  level: percent({ key: 's', label: 'Synth level', hint: 'Of the new bass', max: 200, default: 50 }),
  dry: percent({ key: 'd', label: 'Dry level', hint: 'Of the music itself', max: 200, default: 100 }),
  lowCut: corner('l', 'Low cut', 'Of the new bass', 25),
  lowCutSlope: slope('ls', 'Low cut slope', '12'),
  highCut: corner('h', 'High cut', 'Of the new bass', 90),
  highCutSlope: slope('hs', 'High cut slope', '24'),
  dryCut: corner('c', 'Dry cut', 'Takes the bass out of the music itself', 40),
  dryCutSlope: slope('cs', 'Dry cut slope', '0'),
});

export class SubSynth extends PluginBase<typeof params> {
  readonly key = 'sub';
  readonly name = 'Sub Synth';
  readonly description = 'Makes new bass from the music, an octave below or above.';
  readonly explanation =
    'It follows the bass line and adds a tone an octave below it, or rectifies the music to add the octave above. Use the first to deepen thin recordings on a system with a subwoofer, and the second to suggest deep bass on small speakers.';
  readonly params = params;
  readonly Processor = SubSynthProcessor;
  override readonly presets: Presets<typeof params> = {
    'Deep and subtle': { level: 35, highCut: 55 },
    Club: { level: 90, lowCut: 30, dry: 85 },
    'Small speaker': {
      octave: 'above',
      level: 120,
      lowCut: 90,
      lowCutSlope: '24',
      highCut: 220,
      dryCut: 70,
      dryCutSlope: '24',
    },
  };
}
