import { BLOCK_FRAMES, sCurve } from '@/dsp';
import { Resampler } from '@/dsp/resampler';
import { greatestCommonDivisor } from '@/dsp/resampler-design';
import type { Asset } from '@/plugin';

/** The resampler's filter rings for fewer samples than this, at the lower of the two rates, before and after a sound. */
const RING_FRAMES = 128;
/** Ringing before the start with less than this share of the energy (-80 dB) is dropped. */
const NEGLIGIBLE_SHARE = 1e-8;

const energyOf = (samples: Float32Array): number => samples.reduce((sum, sample) => sum + sample * sample, 0);

export function padded(samples: Float32Array, before: number, after = 0): Float32Array {
  const longer = new Float32Array(before + samples.length + after);
  longer.set(samples, before);
  return longer;
}

/**
 * A response at another rate, with the same gain at every frequency. One that starts at once rings before its start
 * when resampled, and cutting that off would bend its treble. So up to a block of it is kept, as `leadFrames`.
 */
export function changeRate(
  { channels, sampleRate }: Asset,
  rate: number,
): { filters: Float32Array[]; leadFrames: number } {
  if (sampleRate === rate) return { filters: [...channels], leadFrames: 0 };
  // The padding is a whole number of frames at both rates, so that the start still falls on a frame.
  const period = sampleRate / greatestCommonDivisor(sampleRate, rate);
  const ringFrames = Math.ceil(RING_FRAMES * Math.max(1, sampleRate / rate));
  const padding = period * Math.ceil(ringFrames / period);
  const start = Math.round((padding * rate) / sampleRate);
  // More taps in the same time add up to more.
  const scale = sampleRate / rate;
  const whole = new Resampler(sampleRate, rate, channels.length)
    .push(channels.map((channel) => padded(channel, padding, 2 * ringFrames)))
    .map((filter) => filter.map((tap) => tap * scale));

  const ringsEarly = whole.some((filter) => energyOf(filter.subarray(0, start)) > NEGLIGIBLE_SHARE * energyOf(filter));
  const leadFrames = ringsEarly ? BLOCK_FRAMES : 0;
  const filters = whole.map((filter) => filter.subarray(start - leadFrames));
  if (rate > sampleRate) {
    for (const filter of filters) for (let i = 0; i < leadFrames; i++) filter[i] *= sCurve(i / (0.75 * leadFrames));
  }
  return { filters, leadFrames };
}
