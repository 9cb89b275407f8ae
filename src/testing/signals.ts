import { dbToGain, Random } from '@/dsp';

/** `peakDb` is in dBFS and `phase` in radians. */
export function sine(sampleRate: number, hz: number, peakDb: number, seconds = 1, phase = 0): Float32Array {
  const peak = dbToGain(peakDb);
  const step = (2 * Math.PI * hz) / sampleRate;
  return Float32Array.from({ length: Math.round(seconds * sampleRate) }, (_, i) => peak * Math.sin(step * i + phase));
}

/** Seeded white noise. */
export function noise(frames: number, peakDb = -6, seed = 1): Float32Array {
  const random = new Random(seed);
  const peak = dbToGain(peakDb);
  return Float32Array.from({ length: frames }, () => peak * random.next());
}

export function impulse(frames: number, height = 1): Float32Array {
  const samples = new Float32Array(frames);
  samples[0] = height;
  return samples;
}

export function joined(...parts: readonly Float32Array[]): Float32Array {
  const whole = new Float32Array(parts.reduce((frames, part) => frames + part.length, 0));
  let at = 0;
  for (const part of parts) {
    whole.set(part, at);
    at += part.length;
  }
  return whole;
}
