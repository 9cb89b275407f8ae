import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import { powerToDb } from '@/dsp';
import { magnitudesOf } from '@/dsp/fir-design';
import type { Asset } from '@/plugin';
import { meanPower } from '@/ui/graphs/live-spectrum';
import { AUDIBLE, type Axis, decibelAxis, Graph, Layer, linearAxis, type Pen, roundStep } from '@/ui/kit';
import { envelopeDb, framesOf } from './response';

const HEIGHT = 160;
const ENVELOPE_POINTS = 500;
const ENVELOPE_RANGE_DB = 72;
const SPECTRUM_SIZE = 65_536;
/** Each point averages this share of its frequency to either side: a sixth of an octave in all. */
const SMOOTHING = 0.06;

interface Props {
  readonly response: Asset;
  readonly caption: string;
}

const colorOf = ({ surface }: Pen, channel: number): string =>
  channel % 2 ? surface.palette.second : surface.palette.accent;

function timeAxis(ms: number): Axis {
  const [span, unit] = ms >= 1500 ? [ms / 1000, 's'] : [ms, 'ms'];
  // The margin keeps the direct sound clear of the edge and the labels.
  return linearAxis(-span / 12, span, roundStep(span, 6), unit, (value) => `${Number(value.toPrecision(6))} ${unit}`);
}

/** How the response dies away. */
export function TimeGraph({ response, caption, preDelayMs }: Props & { readonly preDelayMs: number }): JSX.Element {
  const envelopes = useMemo(() => response.channels.map((channel) => envelopeDb(channel, ENVELOPE_POINTS)), [response]);
  const lengthMs = (1000 * framesOf(response)) / response.sampleRate;
  const x = useMemo(() => timeAxis(preDelayMs + lengthMs), [preDelayMs, lengthMs]);
  const y = useMemo(() => decibelAxis(-ENVELOPE_RANGE_DB, 12, 20), []);

  const draw = (pen: Pen): void => {
    const peakDb = Math.max(...envelopes.map((levels) => Math.max(...levels)));
    for (const [channel, levels] of [...envelopes.entries()].reverse()) {
      const times = levels.map(
        (_, i) => (x.max * (preDelayMs + (lengthMs * i) / levels.length)) / (preDelayMs + lengthMs),
      );
      pen.line([times[0], ...times], [-Infinity, ...levels.map((db) => db - peakDb)], {
        color: colorOf(pen, channel),
        width: 1,
        fillTo: -Infinity,
      });
    }
  };
  return (
    <Graph label="Level of the response over time" x={x} y={y} height={HEIGHT} caption={caption}>
      <Layer draw={draw} />
    </Graph>
  );
}

/** What the response does to each frequency. */
export function FrequencyGraph({ response, caption }: Props): JSX.Element {
  const { curves, y } = useMemo(() => {
    const curves = response.channels.map((channel) => {
      const powers = Float32Array.from(magnitudesOf(channel, SPECTRUM_SIZE), (gain) => gain * gain);
      return (hz: number): number => {
        const bin = (hz * SPECTRUM_SIZE) / response.sampleRate;
        const reach = Math.max(0.5, bin * SMOOTHING);
        return bin > SPECTRUM_SIZE / 2 ? -Infinity : powerToDb(meanPower(powers, bin - reach, bin + reach));
      };
    });
    const peakDb = Math.max(-60, ...curves.flatMap((dbAt) => AUDIBLE.ticks.map(({ value }) => dbAt(value))));
    const topDb = 6 * Math.ceil(peakDb / 6) + 9;
    return { curves, y: decibelAxis(topDb - 42, topDb, 12) };
  }, [response]);

  const draw = (pen: Pen): void => {
    for (const [channel, dbAt] of [...curves.entries()].reverse())
      pen.curve(dbAt, { color: colorOf(pen, channel), width: 1.5 });
  };
  return (
    <Graph label="Frequency response" x={AUDIBLE} y={y} height={HEIGHT} caption={caption}>
      <Layer draw={draw} />
    </Graph>
  );
}
