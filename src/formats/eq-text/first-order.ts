// Equalizer APO has no 6 dB/oct pass, so one is written as raw coefficients, and such coefficients are read back.

import type { Band } from './filter-line';
import { ASSUMED_RATE, LineError, readNumber, rounded } from './numbers';

export function firstOrderText(isLowPass: boolean, hz: number): string {
  const g = Math.tan(Math.PI * Math.min(hz / ASSUMED_RATE, 0.4995));
  const coefficients = [...(isLowPass ? [g, g] : [1, -1]), g + 1, g - 1].map((value) => (value / (g + 1)).toFixed(12));
  return `IIR Order 1 Coefficients ${coefficients.join(' ')}`;
}

export function readFirstOrder(text: string): Band & { frequency: number } {
  const words = /^IIR Order 1 Coefficients (.*)$/i.exec(text)?.[1].split(' ') ?? [];
  const [b0, b1, a0, a1] = words.map((word) => readNumber(word, 'coefficient'));
  const isLowPass = b1 === b0;
  const passGain = (2 * b0) / (isLowPass ? a0 + a1 : a0 - a1);
  if (
    words.length !== 4 ||
    Math.abs(b1) !== Math.abs(b0) ||
    !(Math.abs(passGain - 1) < 1e-3 && Math.abs(a1) < Math.abs(a0))
  ) {
    throw new LineError('IIR coefficients are read only for a first-order low or high pass');
  }
  const frequency = rounded((Math.atan((a0 + a1) / (a0 - a1)) * ASSUMED_RATE) / Math.PI);
  return { type: isLowPass ? 'lowPass' : 'highPass', frequency, slope: '6' };
}
