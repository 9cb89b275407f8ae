import { MAX_CHANNELS } from '@/dsp/limits';
import { defineParams, gain, integer, list, PluginBase, type Presets, toggle } from '@/plugin';
import { MatrixProcessor } from './processor';

const channel = (key: string, label: string) => integer({ key, label, min: 1, max: MAX_CHANNELS, default: 1 });

export const params = defineParams({
  size: integer({
    key: 'n',
    label: 'Channels',
    hint: 'Any further channels pass by unchanged',
    min: 2,
    max: MAX_CHANNELS,
    default: 2,
    affectsOthers: true,
  }),
  connections: list(
    {
      key: 'c',
      label: 'Connection',
      maxCount: MAX_CHANNELS ** 2,
      initial: [
        { from: 1, to: 1 },
        { from: 2, to: 2 },
      ],
    },
    {
      from: channel('f', 'From'),
      to: channel('t', 'To'),
      gain: gain({ key: 'g', label: 'Gain', minDb: -48, maxDb: 24, defaultDb: 0 }),
      invert: toggle({ key: 'i', label: 'Invert', default: false }),
    },
  ),
});

const HALF_DB = -6.02;
const connect = (from: number, to: number, gain = 0, invert = false) => ({ from, to, gain, invert });

export class Matrix extends PluginBase<typeof params> {
  readonly key = 'matrix';
  readonly name = 'Matrix';
  readonly description = 'Sends any channel to any other.';
  readonly explanation =
    'Builds each output from any mix of the inputs, each with its own level and polarity. Use it to swap sides, fold down to mono or feed more loudspeakers.';
  readonly params = params;
  readonly Processor = MatrixProcessor;
  override readonly presets: Presets<typeof params> = {
    'Swap sides': { connections: [connect(1, 2), connect(2, 1)] },
    Mono: { connections: [1, 2].flatMap((to) => [connect(1, to, HALF_DB), connect(2, to, HALF_DB)]) },
    'Left to both': { connections: [connect(1, 1), connect(1, 2)] },
    'Right to both': { connections: [connect(2, 1), connect(2, 2)] },
    'Ambience to the rear': {
      size: 4,
      connections: [
        connect(1, 1),
        connect(2, 2),
        connect(1, 3, HALF_DB),
        connect(2, 3, HALF_DB, true),
        connect(1, 4, HALF_DB, true),
        connect(2, 4, HALF_DB),
      ],
    },
  };
}
