import { gainToDb } from '@/dsp';
import { designSections, type PlacedDesign } from '@/dsp/filter-response';
import type { Section } from '@/dsp/filter-sections';

// Frequencies here are prewarped. The grid runs from 1 Hz at the highest sample rate to just under half the rate.
const GRID_STEP = Math.LN2 / 8;
const GRID = Float64Array.from({ length: 216 }, (_, i) => 8e-6 * Math.exp(i * GRID_STEP));
/** A resonance with less damping than this could hide between two points of the grid, so it gets points of its own. */
const NARROW_DAMPING = 0.7;
const POINTS_PER_RESONANCE = 9;
const CLOSER_POINTS = 17;

/** Finds the most that a set of filters can raise a steady tone. It allocates nothing, so the audio thread may ask. */
export class PeakFinder {
  /** A factor: the result of the last `search`. */
  peak = 1;
  private readonly points: Float64Array;
  /** How far each point is from its neighbours, as a natural logarithm. */
  private readonly spacings: Float64Array;
  private readonly powers: Readonly<Record<PlacedDesign['placement'], Float64Array>>;
  private readonly allPowers: readonly Float64Array[];

  /** The designs may change between searches. */
  constructor(private readonly designs: readonly PlacedDesign[]) {
    const row = (): Float64Array => new Float64Array(GRID.length + POINTS_PER_RESONANCE * designs.length);
    this.points = row();
    this.spacings = row().fill(GRID_STEP);
    this.powers = { both: row(), left: row(), right: row(), mid: row(), side: row() };
    this.allPowers = Object.values(this.powers);
  }

  search(): void {
    const { points, spacings, designs } = this;
    points.set(GRID);
    let count = GRID.length;
    for (let index = 0; index < designs.length; index++) {
      const { g, k } = designs[index].design;
      if (k >= NARROW_DAMPING) continue;
      for (let i = 0; i < POINTS_PER_RESONANCE; i++, count++) {
        spacings[count] = k / 6;
        points[count] = g * Math.exp((i - (POINTS_PER_RESONANCE - 1) / 2) * spacings[count]);
      }
    }

    const best = this.highestOf(count);
    const centre = points[best];
    for (let i = 0; i < CLOSER_POINTS; i++) {
      points[i] = centre * Math.exp(((2 * i) / (CLOSER_POINTS - 1) - 1) * spacings[best]);
    }
    this.peak = Math.sqrt(this.powers.both[this.highestOf(CLOSER_POINTS)]);
  }

  /** Leaves the total power at each point in `powers.both`. */
  private highestOf(count: number): number {
    const { designs, allPowers } = this;
    const { both, left, right, mid, side } = this.powers;
    for (let i = 0; i < allPowers.length; i++) allPowers[i].fill(1, 0, count);
    for (let i = 0; i < designs.length; i++) {
      designs[i].design.scalePowers(this.powers[designs[i].placement], this.points, count);
    }
    let best = 0;
    for (let i = 0; i < count; i++) {
      both[i] *= Math.max(left[i], right[i]) * Math.max(mid[i], side[i]);
      if (both[i] > both[best]) best = i;
    }
    return best;
  }
}

export function peakDbOf(sections: readonly Section[], sampleRate: number): number {
  const finder = new PeakFinder(designSections(sections, sampleRate));
  finder.search();
  return gainToDb(finder.peak);
}
