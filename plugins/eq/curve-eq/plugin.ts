import { data, defineParams, PluginBase, type Presets, percent, toggle } from '@/plugin';
import { preamp } from '../gains';
import { type Curve, checkCurve } from './curve';
import { preparation } from './preparation';
import { CurveEqProcessor } from './processor';

export const params = defineParams({
  curve: data<Curve>({ key: 'c', label: 'Curve', default: [], check: checkCurve }),
  preamp,
  amount: percent({
    key: 'a',
    label: 'Amount',
    hint: 'Scales the whole curve',
    max: 150,
    default: 100,
    modulatable: false,
  }),
  linearPhase: toggle({
    key: 'l',
    label: 'Linear phase',
    hint: 'Delays all frequencies alike, at the cost of latency',
    default: false,
  }),
});

const curveThrough = (dbByHz: Readonly<Record<number, number>>): Curve =>
  Object.entries(dbByHz).map(([hz, db]) => [Number(hz), db]);

export class CurveEq extends PluginBase<typeof params> {
  readonly key = 'curve';
  readonly name = 'Curve EQ';
  readonly description = 'Follows any curve that you draw or import.';
  readonly explanation =
    'The sound is raised where the curve is above the middle line, and lowered where it is below. Use it for a detailed headphone correction, or when drawing is quicker than placing bands.';
  readonly params = params;
  readonly Processor = CurveEqProcessor;
  override readonly preparation = preparation;
  override readonly presets: Presets<typeof params> = {
    'House curve': { preamp: -5, curve: curveThrough({ 40: 5, 80: 4, 200: 1, 1000: 0, 20000: -4 }) },
    Smile: { preamp: -4, curve: curveThrough({ 60: 4, 250: 0, 1000: -1.5, 4000: 0, 12000: 3.5 }) },
    'Old radio': { curve: curveThrough({ 80: -30, 350: -3, 1500: 0, 3500: -2, 9000: -36 }) },
  };
}
