import { type Arena, Glide, type Ramp } from '@/dsp';
import { type ContinuousParam, type Fields, type Json, type ParamTable, type RefsOf, sameJson } from '@/params';
import type { Assignment, Slot } from '@/plugin';
import type { Control } from './controls';
import { ModulatedRamp } from './modulated-ramp';

type Settings = Pick<Slot, 'values' | 'assignments'>;

const onRamps = ({ assignments = [] }: Settings): Assignment[] => assignments.filter(({ drives }) => drives === 'ramp');
const onRamp = (settings: Settings, index: number): Assignment[] =>
  onRamps(settings).filter((assignment) => assignment.index === index);
const wiringOf = (settings: Settings): string =>
  onRamps(settings)
    .map(({ index, source }) => `${index}:${source}`)
    .join();

const forProcessor = (info: ContinuousParam, value: Json): number =>
  info.toProcessor?.(value as number) ?? (value as number);

/** The parameters of one processor: a glide for each continuous one, and constants for the rest. */
export class RampSet {
  /** What the processor's constructor receives. */
  readonly tree: object;
  private readonly glides: { readonly index: number; readonly info: ContinuousParam; readonly glide: Glide }[] = [];
  private readonly modulated: { readonly index: number; readonly ramp: ModulatedRamp }[] = [];
  private isMoving = true;

  constructor(
    private readonly table: ParamTable,
    private readonly initial: Settings,
    private readonly arena: Arena,
    private readonly sampleRate: number,
    private readonly controls: readonly Control[] = [],
  ) {
    this.tree = this.build(table.refs);
  }

  /** Whether ramps alone lead to these values. */
  canReach(settings: Settings): boolean {
    const { values } = settings;
    if (wiringOf(settings) !== wiringOf(this.initial)) return false;
    return this.table.indexed.every((ref) => {
      const isFree = ref.kind === 'param' && (ref.info.kind === 'continuous' || ref.info.viewOnly);
      return isFree || sameJson(values[ref.index], this.initial.values[ref.index]);
    });
  }

  aim(settings: Settings): void {
    const { values } = settings;
    for (const { index, ramp } of this.modulated) ramp.aim(values[index] as number, onRamp(settings, index));
    for (const { index, info, glide } of this.glides) glide.aim(forProcessor(info, values[index]));
    this.isMoving = true;
  }

  advance(frames: number): void {
    if (!this.isMoving) return;
    for (let i = 0; i < this.modulated.length; i++) this.modulated[i].ramp.advance(frames);
    this.isMoving = this.modulated.length > 0;
    for (let i = 0; i < this.glides.length; i++) if (this.glides[i].glide.advance(frames)) this.isMoving = true;
  }

  private build(refs: RefsOf<Fields>): object {
    const entries = Object.entries(refs).map(([name, ref]) => {
      if (ref.kind === 'group') return [name, this.build(ref.refs)];
      const value = this.initial.values[ref.index];
      if (ref.kind === 'list') return [name, ref.items.slice(0, value as number).map((item) => this.build(item))];
      return [name, ref.info.kind === 'continuous' ? this.addRamp(ref.index, ref.info) : value];
    });
    return Object.fromEntries(entries);
  }

  private addRamp(index: number, info: ContinuousParam): Ramp {
    const assignments = onRamp(this.initial, index);
    if (assignments.length === 0) return this.addGlide(index, info);
    const value = this.initial.values[index] as number;
    const ramp = new ModulatedRamp(this.arena, this.sampleRate, info, value, assignments, this.controls);
    this.modulated.push({ index, ramp });
    return ramp;
  }

  private addGlide(index: number, info: ContinuousParam): Glide {
    const rampFrames = (info.rampMs / 1000) * this.sampleRate;
    const inOctaves = info.shape === 'exponential';
    const glide = new Glide(this.arena, forProcessor(info, this.initial.values[index]), rampFrames, inOctaves);
    if (!info.viewOnly) this.glides.push({ index, info, glide });
    return glide;
  }
}
