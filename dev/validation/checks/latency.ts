import { defaultCase } from '../cases';
import { type Check, counted, verdict } from '../check';
import { RATE, silenceOn, withRig } from '../rig';
import type { Case, Subject } from '../subject';

const SEARCH_FRAMES = 0.1 * RATE;
/** 60 dB below the peak, as energy. */
const ONSET_SHARE = 1e-6;

interface Arrival {
  readonly reported: number;
  readonly hasTail: boolean;
  /** Frames until an impulse first shows, and until its peak. Both are -1 if nothing comes through. */
  readonly onset: number;
  readonly peak: number;
  /** Whether it comes out as a single sample again. */
  readonly isCopy: boolean;
}

function arrivalOf(subject: Subject, settings: Case): Arrival {
  const respond = (height: number) =>
    withRig(subject, settings, {}, (rig) => {
      const { latencyFrames: reported, processor } = rig.instance;
      if (!Number.isInteger(reported) || reported < 0) throw new Error(`It reports a latency of ${reported} frames.`);
      const input = silenceOn(2, 2 * reported + SEARCH_FRAMES);
      [input[0][0], input[1][0]] = [height, height / 2];
      return { reported, hasTail: processor.hasTail ?? false, output: rig.play(input) };
    });
  // What the effect adds by itself, such as noise or an offset, is taken away.
  const [{ reported, hasTail, output }, { output: idle }] = [respond(0.25), respond(0)];
  const energy = output[0].map((left, i) => (left - idle[0][i]) ** 2 + (output[1][i] - idle[1][i]) ** 2);
  const highest = energy.reduce((a, b) => Math.max(a, b));
  return {
    reported,
    hasTail,
    onset: energy.findIndex((value) => value > ONSET_SHARE * highest),
    peak: highest > 0 ? energy.indexOf(highest) : -1,
    isCopy: highest > 0.999 * energy.reduce((a, b) => a + b),
  };
}

export const latency: Check = {
  id: 'latency',
  title: 'Reported latency is true',
  run(subject) {
    const errors: string[] = [];
    const warnings: string[] = [];
    const usual = arrivalOf(subject, defaultCase(subject));
    for (const [index, settings] of [defaultCase(subject), ...subject.presets].entries()) {
      const { reported, hasTail, onset, peak, isCopy } = index === 0 ? usual : arrivalOf(subject, settings);
      if (peak < 0) continue;
      const problem = `With ${settings.name} it reports ${counted(reported, 'frame')}, but an impulse takes ${peak}.`;
      // A filter may move the peak by a frame. A preset, or an effect with a tail, may delay the sound on purpose.
      const slack = isCopy ? 0 : 1;
      const mayBeLate = hasTail || (index > 0 && reported === usual.reported);
      if (peak < reported - slack) errors.push(problem);
      else if (mayBeLate || peak <= reported + slack) continue;
      else if (isCopy || reported > 0) errors.push(problem);
      else if (onset > 0) warnings.push(problem);
    }
    return verdict(`${counted(usual.reported, 'frame')} at 48 kHz.`, errors, warnings);
  },
};
