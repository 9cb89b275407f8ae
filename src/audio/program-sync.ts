import type { ToWorklet } from '@worklet/messages';
import type { Prepared, Program, Slot } from '@/plugin';

export type Prepare = (type: string, request: string) => Promise<Prepared>;
export type ProgramUpdate = Extract<ToWorklet, { type: 'program' }>;

/** Keeps track of what the worklet runs, so that it is sent only what changed and nothing is prepared twice. */
export class ProgramSync {
  /** By id: the slot as the page has it, and whether its preparation failed. */
  private sent = new Map<number, { readonly slot: Slot; readonly hasFailed: boolean }>();

  constructor(private readonly prepare: Prepare) {}

  /** Call it again only when the last call has resolved. */
  async updateTo(programs: readonly Program[]): Promise<ProgramUpdate> {
    const program = programs.flat();
    const isSettled = (slot: Slot): boolean =>
      this.sent.get(slot.id)?.slot === slot && !this.sent.get(slot.id)?.hasFailed;
    const changed = await Promise.all(program.filter((slot) => !isSettled(slot)).map((slot) => this.withOutput(slot)));
    const failed = new Set(changed.filter(({ prepared }) => prepared?.error).map(({ id }) => id));
    this.sent = new Map(program.map((slot) => [slot.id, { slot, hasFailed: failed.has(slot.id) }]));
    return { type: 'program', orders: programs.map((slots) => slots.map(({ id }) => id)), changed };
  }

  private async withOutput(slot: Slot): Promise<Slot> {
    const before = this.sent.get(slot.id);
    const request = slot.prepared?.request;
    if (request === undefined || (before?.slot.prepared?.request === request && !before.hasFailed)) return slot;
    return { ...slot, prepared: await this.prepare(slot.type, request) };
  }
}
