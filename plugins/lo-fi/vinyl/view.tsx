import type { JSX } from 'preact';
import { dbToGain, gainToDb, powerToDb, Random } from '@/dsp';
import { responseOf } from '@/dsp/filter-response';
import type { Section } from '@/dsp/filter-sections';
import { NOISE_COLOURS, type NoiseColour, noiseDensity } from '@/dsp/noise';
import { Controls, decibelAxis, Graph, Layer, linearAxis, type Pen, Stack, translucent, useValues } from '@/ui/kit';
import { REFERENCE_RATE } from './agitation';
import { SIZE_SKEW, TREBLE_MAKE_UP } from './dust';
import { params } from './plugin';
import { playbackCurve, RUMBLE_COLOUR, RUMBLE_FILTER } from './sections';

const TIME = linearAxis(0, 20, 5, 's', (seconds) => `${seconds} s`);
const LEVELS = decibelAxis(-95, 0, 20);
const BANDS = 60;

/** The gain of filters for a noise, from 20 Hz to 20 kHz. */
function noiseGainDb(colour: NoiseColour, sections: readonly Section[]): number {
  const response = responseOf(sections, REFERENCE_RATE);
  let power = 0;
  for (let band = 0; band < BANDS; band++) {
    const hz = 20 * 1000 ** ((band + 0.5) / BANDS);
    power += (dbToGain(response(hz)) ** 2 * noiseDensity(colour, hz) * hz * Math.log(1000)) / BANDS;
  }
  return powerToDb(power);
}

/** An example of the noises over time: pops and crackles at their peaks, over the RMS of hiss and rumble. */
export default function VinylView(): JSX.Element {
  const { level, wear, pops, popLevel, crackles, crackleLevel, hiss, rumble, warmth } = useValues(params);
  const curve = playbackCurve(warmth, -warmth);
  const hissDb = hiss + gainToDb(wear / 100) + noiseGainDb(NOISE_COLOURS.pink, curve);
  const rumbleDb = rumble + noiseGainDb(RUMBLE_COLOUR, [...RUMBLE_FILTER, ...curve]);
  const floorDb = level + gainToDb(Math.hypot(dbToGain(hissDb), dbToGain(rumbleDb)));
  const trebleDb = level + gainToDb(TREBLE_MAKE_UP) - warmth;

  const draw = (pen: Pen): void => {
    const { context, palette } = pen.surface;
    const strike = (perMinute: number, db: number, skew: number, color: string, width: number): void => {
      // One seed, so that a higher rate adds events and moves none.
      const random = new Random(Math.round(100 * skew));
      context.fillStyle = color;
      for (let left = Math.round((perMinute * wear * TIME.max) / 6000); left > 0; left--) {
        const x = pen.x(TIME.max * Math.abs(random.next()));
        const y = pen.y(db + trebleDb + skew * gainToDb(Math.abs(random.next())));
        context.fillRect(x, y, width, Math.max(0, pen.y(floorDb) - y));
      }
    };
    strike(crackles, crackleLevel, SIZE_SKEW, translucent(palette.accent, 0.55), 1);
    strike(pops, popLevel, 1, palette.second, 2);
    pen.curve(() => floorDb, { color: palette.muted, width: 1, fillTo: -Infinity, fillOpacity: 0.2 });
  };
  return (
    <Stack>
      <Graph
        label="An example of the noises"
        x={TIME}
        y={LEVELS}
        height={120}
        caption="Pops and crackles, over hiss and rumble"
      >
        <Layer draw={draw} />
      </Graph>
      <Controls of={params.refs} />
    </Stack>
  );
}
