import type { Program, Slot } from '@/plugin';

/** The worklet's copy of the page's program. Slots that an update leaves alone stay the same objects. */
export class ProgramMirror {
  constructor(public program: Program) {}

  update(order: readonly number[], changed: readonly Slot[]): Program {
    const slots = new Map(this.program.map((slot) => [slot.id, slot]));
    for (const slot of changed) {
      const isBare = slot.prepared && !('output' in slot.prepared) && !slot.prepared.error;
      slots.set(slot.id, isBare ? { ...slot, prepared: slots.get(slot.id)?.prepared } : slot);
    }
    this.program = order.flatMap((id) => slots.get(id) ?? []);
    return this.program;
  }
}
