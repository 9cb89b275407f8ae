import type { JSX } from 'preact';
import { powerToDb } from '@/dsp/decibels';
import { type NoiseColour, noiseDensity } from '@/dsp/noise';
import type { NumberParam, ParamRef } from '@/params';
import { useParam } from '../kit/hooks';
import { AUDIBLE, decibelAxis, formatDb, formatHz } from './axis';
import { Graph, Layer } from './graph';
import { Handle } from './handle';

const LEVELS = decibelAxis(-120, 0, 30);
const HANDLE_HZ = 1000;

interface NoiseGraphProps {
  readonly colour: NoiseColour;
  /** The RMS from 20 Hz to 20 kHz, in decibels. */
  readonly level: ParamRef<NumberParam>;
}

/** The level of a noise in the octave around each frequency, with a point that sets it. */
export function NoiseGraph({ colour, level }: NoiseGraphProps): JSX.Element {
  const { value, set } = useParam(level);
  const shareDb = (hz: number): number => powerToDb(noiseDensity(colour, hz) * hz * Math.SQRT1_2);
  const db = (hz: number): number => value + shareDb(hz);
  const moveTo = (place: number): void => set(Number((place - shareDb(HANDLE_HZ)).toFixed(1)));
  return (
    <Graph
      label="Noise spectrum"
      x={AUDIBLE}
      y={LEVELS}
      height={140}
      caption="dBFS in each octave"
      readout={(hz) => `${formatHz(hz)} · ${formatDb(db(hz))}`}
    >
      <Layer draw={(pen) => pen.curve(db, { fillTo: -Infinity })} />
      <Handle label="Level point" x={HANDLE_HZ} y={{ at: db(HANDLE_HZ), moveTo }} />
    </Graph>
  );
}
