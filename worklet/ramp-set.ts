import { type Arena, Glide } from '@/dsp';
import { type ContinuousParam, type Fields, type Json, type ParamTable, type RefsOf, sameJson } from '@/params';

const forProcessor = (info: ContinuousParam, value: Json): number =>
  info.toProcessor?.(value as number) ?? (value as number);

/** The parameters of one processor: a glide for each continuous one, and constants for the rest. */
export class RampSet {
  /** What the processor's constructor receives. */
  readonly tree: object;
  private readonly glides: { readonly index: number; readonly info: ContinuousParam; readonly glide: Glide }[] = [];
  private isMoving = false;

  constructor(
    private readonly table: ParamTable,
    private readonly initial: readonly Json[],
    private readonly arena: Arena,
    private readonly sampleRate: number,
  ) {
    this.tree = this.build(table.refs);
  }

  /** Whether ramps alone lead to these values. */
  canReach(values: readonly Json[]): boolean {
    return this.table.indexed.every((ref) => {
      const isFree = ref.kind === 'param' && (ref.info.kind === 'continuous' || ref.info.viewOnly);
      return isFree || sameJson(values[ref.index], this.initial[ref.index]);
    });
  }

  aim(values: readonly Json[]): void {
    for (const { index, info, glide } of this.glides) glide.aim(forProcessor(info, values[index]));
    this.isMoving = true;
  }

  advance(frames: number): void {
    if (!this.isMoving) return;
    this.isMoving = false;
    for (let i = 0; i < this.glides.length; i++) if (this.glides[i].glide.advance(frames)) this.isMoving = true;
  }

  private build(refs: RefsOf<Fields>): object {
    const entries = Object.entries(refs).map(([name, ref]) => {
      if (ref.kind === 'group') return [name, this.build(ref.refs)];
      const value = this.initial[ref.index];
      if (ref.kind === 'list') return [name, ref.items.slice(0, value as number).map((item) => this.build(item))];
      return [name, ref.info.kind === 'continuous' ? this.addGlide(ref.index, ref.info) : value];
    });
    return Object.fromEntries(entries);
  }

  private addGlide(index: number, info: ContinuousParam): Glide {
    const rampFrames = (info.rampMs / 1000) * this.sampleRate;
    const inOctaves = info.shape === 'exponential';
    const glide = new Glide(this.arena, forProcessor(info, this.initial[index]), rampFrames, inOctaves);
    if (!info.viewOnly) this.glides.push({ index, info, glide });
    return glide;
  }
}
