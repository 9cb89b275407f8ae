import { typicalCases } from '../cases';
import { type Check, pass, warning } from '../check';
import { noiseOn, RATE, withRig } from '../rig';

const BATCH_FRAMES = 8192;
const BATCHES = 6;
/** Of one core. Ten such effects would not play. */
const HEAVY_SHARE = 0.1;

/** Time depends on the machine and on what else it is doing, so this never gives an error. */
export const cost: Check = {
  id: 'cost',
  title: 'Cost per frame',
  run(subject) {
    const input = noiseOn(2, BATCH_FRAMES);
    const bestMs = withRig(subject, typicalCases(subject)[0], {}, (rig) => {
      rig.instance.watched = true;
      const times = Array.from({ length: BATCHES }, () => {
        const start = performance.now();
        rig.play(input);
        return performance.now() - start;
      });
      return Math.min(...times);
    });
    const nanoseconds = (1e6 * bestMs) / BATCH_FRAMES;
    const share = (nanoseconds * RATE) / 1e9;
    const reason = `About ${nanoseconds.toFixed(0)} ns per stereo frame: ${(100 * share).toFixed(1)} % of a core at 48 kHz.`;
    return share > HEAVY_SHARE ? warning(reason) : pass(reason);
  },
};
