// The oscillator's repeating shapes in plain arithmetic, for drawing them, and their names for a `choice`.

import { sCurve } from './s-curve';

export const PERIODIC_SHAPES = {
  sine: { key: 's', label: 'Sine' },
  triangle: { key: 't', label: 'Triangle' },
  square: { key: 'q', label: 'Square' },
  rampUp: { key: 'u', label: 'Ramp up' },
  rampDown: { key: 'd', label: 'Ramp down' },
} as const;

export const LFO_SHAPES = {
  ...PERIODIC_SHAPES,
  random: { key: 'r', label: 'Random' },
  steps: { key: 'h', label: 'Random steps' },
} as const;

export type PeriodicShape = keyof typeof PERIODIC_SHAPES;

// As in kernels/lfo.ts.
const EDGE = 0.1;
const CORNER = 0.0625;
const RAMP_CREST = 0.908067;

const eased = (x: number): number => 2 * sCurve((x + 1) / 2) - 1;

/** What `Lfo` gives after so many turns. */
export function waveAt(shape: PeriodicShape, turns: number): number {
  const saw = 2 * (turns - Math.round(turns));
  const height = 1 - Math.abs(2 * Math.abs(saw) - 1);
  switch (shape) {
    case 'sine':
      return Math.sin(Math.PI * saw);
    case 'triangle': {
      const into = Math.max(0, 1 - (1 - height) / CORNER);
      return (Math.sign(saw) * (height - (CORNER * into ** 3 * (4 - into)) / 8)) / (1 - 0.375 * CORNER);
    }
    case 'square':
      return Math.sign(saw) * eased(height / (2 * EDGE));
    case 'rampUp': {
      const toEdge = 1 - Math.abs(saw);
      return (Math.sign(saw) * (eased(toEdge / EDGE) - toEdge)) / RAMP_CREST;
    }
    case 'rampDown':
      return -waveAt('rampUp', turns);
  }
}
