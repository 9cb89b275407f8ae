import { type Curve, HIGHEST_DB, LOWEST_DB, octaveSteps, simplified } from '@plugins/eq/curve-eq/curve';
import { CurveEq } from '@plugins/eq/curve-eq/plugin';
import { usesSlope } from '@plugins/eq/parametric-eq/bands';
import { effectWith } from '@/chain';
import { responseOf } from '@/dsp/filter-response';
import { clamp } from '@/params';
import type { Converter, Converters } from '../converter';
import { hundredths, rounded } from '../rounding';
import { type Band, CURVE_RATE, FIVE_CENTRES_HZ, type Limits, parametricEq, readBand } from './eq-bands';

const FIR: Limits = { hz: [20, 20_000], gainDb: 20, q: 100, shelfQ: 100 };
/** With this many for each of five bands, the Parametric EQ still has room. */
const MOST_COPIES = 6;

/** A pass whose attenuation in dB is multiplied by `steepness`, and whose resonance is not. */
type SteepPass = Band & { readonly steepness: number };

function curveOf(passes: readonly SteepPass[]): Curve {
  const responses = passes.map((pass) => responseOf([pass], CURVE_RATE));
  const corners = passes.map(({ frequency }) => frequency);
  const frequencies = new Set([...octaveSteps(2, CURVE_RATE / 2, 96).map((hz) => rounded(hz)), ...corners]);
  const points = [...frequencies]
    .sort((a, b) => a - b)
    .map((hz) => {
      const totalDb = passes.reduce((sum, { steepness }, i) => {
        const db = responses[i](hz);
        return sum + (db < 0 ? steepness * db : db);
      }, 0);
      return [hz, hundredths(clamp(totalDb, LOWEST_DB, HIGHEST_DB))] as const;
    });
  return simplified(points, 0.05);
}

const firPeq: Converter = (saved, context) => {
  const linearPhase = saved.oneOf('pm', 'min', ['min', 'lin']) === 'lin';
  const bands: Band[] = [];
  const steepPasses: SteepPass[] = [];
  for (const [index, hz] of FIVE_CENTRES_HZ.entries()) {
    for (const band of readBand(saved, index, hz, 0.7, FIR)) {
      const steepness = usesSlope(band.type) && band.on ? saved.number(`s${index}`, 12, 0.1, 384) / 12 : 1;
      // A pass with no resonance is made steeper by repeating it.
      const canRepeat = Number.isInteger(steepness) && steepness <= MOST_COPIES && band.q <= 0.71;
      if (steepness !== 1 && !canRepeat) steepPasses.push({ ...band, steepness });
      else if (band.type !== 'allPass') bands.push(...Array.from({ length: steepness }, () => band));
    }
  }
  if (steepPasses.length === 0) return parametricEq(bands, context, linearPhase);
  const curveEq = effectWith(new CurveEq(), { curve: curveOf(steepPasses), linearPhase });
  return bands.length > 0 ? [parametricEq(bands, context, linearPhase), curveEq] : curveEq;
};

export const converters: Converters = { '5Band FIR PEQ': firPeq };
