import { rmsDb, sine } from '@/testing';
import { audibleKnobs, cornerCases, defaultCase, randomCases, typicalCases, withValue } from '../cases';
import { type Check, counted, pass, warning } from '../check';
import { type Format, noiseOn, withRig } from '../rig';
import type { Case, Subject } from '../subject';

const SHORT_FRAMES = 1024;
const LONG_FRAMES = 8192;
/** More than this between two rates means that a time or a frequency is counted in samples. */
const RATE_TOLERANCE_DB = 1.5;

/** Silence, full-scale noise, DC above full scale, and silence again. Throws if the output is not finite. */
function stress(subject: Subject, settings: Case, frames: number, format: Format = {}): void {
  withRig(subject, settings, format, (rig) => {
    const input = noiseOn(format.channelCount ?? 2, frames + rig.instance.latencyFrames);
    for (const samples of input)
      samples
        .fill(0, 0, 128)
        .fill(2, 0.625 * frames)
        .fill(0, 0.75 * frames);
    rig.instance.watched = true;
    for (const [c, samples] of rig.play(input).entries()) {
      let at = 0;
      while (Number.isFinite(samples[at])) at++;
      if (at < samples.length) throw new Error(`Channel ${c + 1} puts out ${samples[at]} at frame ${at}.`);
    }
  });
}

export const extremes: Check = {
  id: 'finite',
  title: 'Finite at extreme and random settings',
  run(subject) {
    const [base] = typicalCases(subject);
    const single = audibleKnobs(subject).flatMap((knob) => knob.values.map((value) => withValue(base, knob, value)));
    const combined = [...typicalCases(subject), ...cornerCases(subject), ...randomCases(subject, 6)];
    for (const settings of single) stress(subject, settings, SHORT_FRAMES);
    for (const settings of combined) stress(subject, settings, LONG_FRAMES);
    return pass(`${counted(single.length + combined.length, 'setting')} on noise, DC and silence.`);
  },
};

function stressFormats(subject: Subject, formats: readonly Format[]): void {
  const cases = [typicalCases(subject)[0], ...cornerCases(subject)];
  for (const format of formats) for (const settings of cases) stress(subject, settings, 2 * SHORT_FRAMES, format);
}

export const channelCounts: Check = {
  id: 'channels',
  title: '1, 2, 3, 6 and 8 channels',
  run(subject) {
    stressFormats(
      subject,
      [1, 2, 3, 6, 8].map((channelCount) => ({ channelCount })),
    );
    return pass('Finite with each.');
  },
};

function toneLevelDb(subject: Subject, settings: Case, sampleRate: number): number {
  return withRig(subject, settings, { sampleRate }, (rig) => {
    const { latencyFrames } = rig.instance;
    const tone = sine(sampleRate, 1000, -12, 0.06 + latencyFrames / sampleRate);
    return Math.max(-100, rmsDb(rig.play([tone, tone])[0].subarray(latencyFrames)));
  });
}

export const sampleRates: Check = {
  id: 'rates',
  title: '44.1 to 192 kHz',
  run(subject) {
    stressFormats(
      subject,
      [44_100, 192_000].map((sampleRate) => ({ sampleRate })),
    );
    stress(subject, typicalCases(subject)[0], SHORT_FRAMES, { sampleRate: 96_000 });
    for (const settings of [defaultCase(subject), ...subject.presets.slice(0, 1)]) {
      const gap = Math.abs(toneLevelDb(subject, settings, 44_100) - toneLevelDb(subject, settings, 192_000));
      if (gap <= RATE_TOLERANCE_DB) continue;
      return warning(`With ${settings.name}, a 1 kHz tone differs by ${gap.toFixed(1)} dB between 44.1 and 192 kHz.`);
    }
    return pass('Finite at each, and a tone comes out equally loud.');
  },
};

export const outerRates: Check = {
  id: 'outer-rates',
  title: '8 and 384 kHz',
  run(subject) {
    stressFormats(subject, [{ sampleRate: 8000 }, { sampleRate: 384_000 }]);
    return pass('Finite at both.');
  },
};
