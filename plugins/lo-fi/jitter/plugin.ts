import { choice, continuous, defineParams, frequency, PluginBase, type Presets } from '@/plugin';
import { JitterProcessor, MAX_JITTER_NS } from './processor';

/** As the parser meets them: the micro sign has become a Greek mu. */
const NS_PER_UNIT: Readonly<Record<string, number>> = { ps: 0.001, ns: 1, us: 1000, μs: 1000, ms: 1e6 };

function showTime(ns: number): string {
  const unit = ns >= 999_500 ? 'ms' : ns >= 999.5 ? 'μs' : ns >= 0.9995 ? 'ns' : 'ps';
  return `${(ns / NS_PER_UNIT[unit]).toPrecision(3)} ${unit}`;
}

function parseTime(text: string): number | undefined {
  const [, digits, unit] = /^(\d*[.,]?\d+)([pnuμm]s)$/.exec(text) ?? [];
  return digits ? Number((Number(digits.replace(',', '.')) * NS_PER_UNIT[unit]).toPrecision(12)) : undefined;
}

export const params = defineParams({
  type: choice({
    key: 't',
    label: 'Type',
    hint: 'Random jitter adds noise; periodic jitter adds a tone to either side of every note',
    default: 'random',
    options: { random: { key: 'r', label: 'Random' }, periodic: { key: 'p', label: 'Periodic' } },
  }),
  amount: continuous({
    key: 'a',
    label: 'Amount',
    hint: 'The RMS error in timing. Real converters stay below a few nanoseconds',
    unit: 'ns',
    min: 0.1,
    max: MAX_JITTER_NS,
    default: 500,
    shape: 'exponential',
    display: showTime,
    parse: parseTime,
    toProcessor: (ns) => ns / 1e9,
    rampMs: 100,
  }),
  frequency: frequency({ key: 'f', label: 'Frequency', hint: 'Of periodic jitter', max: 10_000, default: 1000 }),
});

export class Jitter extends PluginBase<typeof params> {
  readonly key = 'jitter';
  readonly name = 'Jitter';
  readonly description = 'The noise and side tones of an unsteady digital clock.';
  readonly explanation =
    'Every sample is played a little early or late, which roughens the treble far more than the bass. Use it to find out how much jitter you can really hear, or turn it far up for a sandy texture.';
  readonly params = params;
  readonly Processor = JitterProcessor;
  override readonly presets: Presets<typeof params> = {
    'Poor converter': { amount: 5 },
    'Mains in the clock': { type: 'periodic', amount: 5000, frequency: 100 },
    Sand: { amount: 20_000 },
  };
}
