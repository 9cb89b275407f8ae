import type { ToWorklet } from '@worklet/messages';
import type { Prepared, Program, Slot } from '@/plugin';
import { PreparationBudget } from './preparation-budget';

export type Prepare = (type: string, request: string) => Promise<Prepared>;
export type ProgramUpdate = Extract<ToWorklet, { type: 'program' }>;

/** A slot as the page has it, and how its preparation went. */
interface Sent {
  readonly slot: Slot;
  readonly bytes: number;
  readonly error?: string;
}

/** Keeps track of what the worklet runs, so that it is sent only what changed and nothing is prepared twice. */
export class ProgramSync {
  private sent = new Map<number, Sent>();

  constructor(private readonly prepare: Prepare) {}

  /** Call it again only when the last call has resolved. A preparation that failed is tried again. */
  async updateTo(programs: readonly Program[]): Promise<ProgramUpdate> {
    const program = programs.flat();
    // What plays keeps its share, so it is the newcomer that is refused.
    const kept = program.map((slot) => this.withSameRequest(slot));
    const budget = new PreparationBudget(kept.reduce((sum, one) => sum + (one && !one.error ? one.bytes : 0), 0));
    const sent = new Map<number, Sent>();
    const changed: Slot[] = [];
    for (const [index, slot] of program.entries()) {
      const before = kept[index];
      const request = slot.prepared?.request;
      if (request === undefined || (before && !before.error)) {
        sent.set(slot.id, { slot, bytes: before?.bytes ?? 0 });
        if (slot !== before?.slot) changed.push(slot);
      } else {
        const { prepared, bytes } = await budget.admit(request, () => this.prepare(slot.type, request), before?.bytes);
        sent.set(slot.id, { slot, bytes, error: prepared.error });
        if (slot !== before?.slot || prepared.error !== before.error) changed.push({ ...slot, prepared });
      }
    }
    this.sent = sent;
    return { type: 'program', orders: programs.map((slots) => slots.map(({ id }) => id)), changed };
  }

  private withSameRequest({ id, prepared }: Slot): Sent | undefined {
    const before = this.sent.get(id);
    return before?.slot.prepared?.request === prepared?.request ? before : undefined;
  }
}
