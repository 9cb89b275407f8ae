import { type Arena, Glide, type Ramp } from '@/dsp';
import { type ContinuousParam, fromNormalized, toNormalized } from '@/params';
import type { Assignment } from '@/plugin';
import type { Control } from './controls';

/** Between this many points a straight line misses a gain's curve by less than -90 dB. */
const TABLE_STEPS = 1024;
const DEPTH_RAMP_SECONDS = 0.025;

/** A parameter that sources move. They add to its place along the slider, so their effect follows the slider's shape. */
export class ModulatedRamp implements Ramp {
  readonly samples: Float32Array;
  // A field that starts as undefined boxes every fraction that it is given later.
  value = 0;
  target = 0;
  moving = false;
  /** What the processor gets at each place. */
  private readonly table: Float64Array;
  private readonly places: Float32Array;
  private readonly base: Glide;
  private readonly inputs: readonly { readonly control: Control; readonly depth: Glide; readonly centre: Glide }[];

  constructor(
    arena: Arena,
    sampleRate: number,
    private readonly info: ContinuousParam,
    value: number,
    assignments: readonly Assignment[],
    controls: readonly Control[],
  ) {
    const forProcessor = (value: number): number => info.toProcessor?.(value) ?? value;
    const glide = (value: number): Glide => new Glide(arena, value, DEPTH_RAMP_SECONDS * sampleRate);
    this.table = arena.float64(TABLE_STEPS + 2);
    for (let step = 0; step < this.table.length; step++)
      this.table[step] = forProcessor(fromNormalized(info, step / TABLE_STEPS));
    this.base = new Glide(arena, toNormalized(info, value), (info.rampMs / 1000) * sampleRate);
    this.inputs = assignments.map(({ source, depth, centre }) => ({
      control: controls[source],
      depth: glide(depth),
      centre: glide(centre),
    }));
    this.value = forProcessor(value);
    this.target = this.value;
    this.samples = arena.block().fill(this.value);
    this.places = arena.block();
  }

  holds(value: number): boolean {
    return !this.moving && this.value === value;
  }

  /** The assignments have the same sources as at first. */
  aim(value: number, assignments: readonly Assignment[]): void {
    this.base.aim(toNormalized(this.info, value));
    for (const [index, { depth, centre }] of assignments.entries()) {
      this.inputs[index].depth.aim(depth);
      this.inputs[index].centre.aim(centre);
    }
  }

  advance(frames: number): void {
    const { places, samples, table, inputs } = this;
    this.base.advance(frames);
    places.set(this.base.samples);
    for (let n = 0; n < inputs.length; n++) {
      const { control, depth, centre } = inputs[n];
      depth.advance(frames);
      centre.advance(frames);
      for (let i = 0; i < frames; i++)
        places[i] += depth.samples[i] * (control.value[i] - centre.samples[i] * control.presence[i]);
    }

    const before = Math.fround(this.value);
    let hasMoved = false;
    for (let i = 0; i < frames; i++) {
      const at = Math.min(1, Math.max(0, places[i])) * TABLE_STEPS;
      const step = at | 0;
      samples[i] = table[step] + (at - step) * (table[step + 1] - table[step]);
      if (samples[i] !== before) hasMoved = true;
    }
    this.moving = hasMoved;
    if (!hasMoved) return;
    this.value = samples[frames - 1];
    this.target = this.value;
  }
}
