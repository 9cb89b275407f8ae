// Measurements for tests. They share no filter code with the effects that they judge.

export function peakDb(samples: ArrayLike<number>): number {
  let peak = 0;
  for (let i = 0; i < samples.length; i++) peak = Math.max(peak, Math.abs(samples[i]));
  return 20 * Math.log10(peak);
}

export function rmsDb(samples: ArrayLike<number>): number {
  let energy = 0;
  for (let i = 0; i < samples.length; i++) energy += samples[i] ** 2;
  return 10 * Math.log10(energy / samples.length);
}

/** The peak of the difference between two signals, in dBFS. */
export function differenceDb(a: ArrayLike<number>, b: ArrayLike<number>): number {
  if (a.length !== b.length) throw new Error(`The signals differ in length: ${a.length} and ${b.length} frames.`);
  return peakDb(Float64Array.from(a, (sample, i) => sample - b[i]));
}

function magnitudeAt(samples: ArrayLike<number>, cyclesPerFrame: number, weight: (i: number) => number): number {
  let real = 0;
  let imaginary = 0;
  for (let i = 0; i < samples.length; i++) {
    const weighted = samples[i] * weight(i);
    real += weighted * Math.cos(2 * Math.PI * cyclesPerFrame * i);
    imaginary += weighted * Math.sin(2 * Math.PI * cyclesPerFrame * i);
  }
  return Math.hypot(real, imaginary);
}

/** The gain at one frequency, from the response to an impulse of height 1. */
export function responseDb(impulseResponse: ArrayLike<number>, sampleRate: number, hz: number): number {
  return 20 * Math.log10(magnitudeAt(impulseResponse, hz / sampleRate, () => 1));
}

/** The peak level, in dBFS, of a steady tone among other sounds. */
export function toneDb(samples: ArrayLike<number>, sampleRate: number, hz: number): number {
  // Sine to the sixth power: its mean is 5/16, and its side lobes fall by 42 dB per octave.
  const window = (i: number): number => Math.sin((Math.PI * i) / samples.length) ** 6;
  return 20 * Math.log10((magnitudeAt(samples, hz / sampleRate, window) * 32) / (5 * samples.length));
}

/**
 * The peak of what lies above a frequency, through an eighth-order Butterworth high-pass: the measure of a click.
 * The first `skipSeconds` are not judged, since the signal's own start is a click.
 */
export function peakAboveDb(samples: ArrayLike<number>, sampleRate: number, hz: number, skipSeconds = 0.1): number {
  const filtered = Float64Array.from(samples);
  const w = (2 * Math.PI * hz) / sampleRate;
  for (let section = 0; section < 4; section++) {
    const alpha = Math.sin(w) * Math.sin((Math.PI * (2 * section + 1)) / 16);
    const b0 = (1 + Math.cos(w)) / 2 / (1 + alpha);
    const a1 = (-2 * Math.cos(w)) / (1 + alpha);
    const a2 = (1 - alpha) / (1 + alpha);
    let s1 = 0;
    let s2 = 0;
    for (let i = 0; i < filtered.length; i++) {
      const x = filtered[i];
      filtered[i] = b0 * x + s1;
      s1 = -2 * b0 * x - a1 * filtered[i] + s2;
      s2 = b0 * x - a2 * filtered[i];
    }
  }
  return peakDb(filtered.subarray(Math.round(skipSeconds * sampleRate)));
}

/** Total harmonic distortion: the harmonics of a tone, up to the tenth, against the tone itself. */
export function distortionDb(samples: ArrayLike<number>, sampleRate: number, hz: number): number {
  let power = 0;
  for (let order = 2; order <= 10 && order * hz < sampleRate / 2; order++) {
    power += 10 ** (toneDb(samples, sampleRate, order * hz) / 10);
  }
  return 10 * Math.log10(power) - toneDb(samples, sampleRate, hz);
}

/** THD+N: all that is left, aliases and noise too, once the best-fitting sine is taken away; against the whole. */
export function distortionAndNoiseDb(samples: ArrayLike<number>, sampleRate: number, hz: number): number {
  const dot = (a: Float64Array, b: Float64Array): number => a.reduce((sum, value, i) => sum + value * b[i], 0);
  const without = (signal: Float64Array, part: Float64Array): Float64Array => {
    const share = dot(signal, part) / dot(part, part);
    return signal.map((value, i) => value - share * part[i]);
  };
  const whole = Float64Array.from(samples);
  const [sin, cos] = [Math.sin, Math.cos].map((wave) => whole.map((_, i) => wave((2 * Math.PI * hz * i) / sampleRate)));
  return rmsDb(without(without(whole, sin), without(cos, sin))) - rmsDb(whole);
}

/** The time that a tail takes to fall by 60 dB, from the stretch of Schroeder's decay curve from -5 to -35 dB. */
export function decaySeconds(impulseResponse: ArrayLike<number>, sampleRate: number): number {
  const remaining = new Float64Array(impulseResponse.length + 1);
  for (let i = impulseResponse.length - 1; i >= 0; i--) remaining[i] = remaining[i + 1] + impulseResponse[i] ** 2;
  const frameAt = (db: number): number => remaining.findIndex((energy) => energy <= remaining[0] * 10 ** (db / 10));
  // Near the end of any recording the curve plunges, whatever the tail does.
  if (!(remaining[0] > 0) || frameAt(-35) > 0.9 * impulseResponse.length) {
    throw new Error('The response is silent, or ends before it has fallen by 35 dB.');
  }
  return (2 * (frameAt(-35) - frameAt(-5))) / sampleRate;
}
