import type { Program, Slot } from '@/plugin';

/** The worklet's copy of the page's programs. Slots that an update leaves alone stay the same objects. */
export class ProgramMirror {
  constructor(private programs: readonly Program[]) {}

  update(orders: readonly (readonly number[])[], changed: readonly Slot[]): readonly Program[] {
    const slots = new Map(this.programs.flat().map((slot) => [slot.id, slot]));
    for (const slot of changed) {
      const isBare = slot.prepared && !('output' in slot.prepared) && !slot.prepared.error;
      slots.set(slot.id, isBare ? { ...slot, prepared: slots.get(slot.id)?.prepared } : slot);
    }
    this.programs = orders.map((order) => order.flatMap((id) => slots.get(id) ?? []));
    return this.programs;
  }
}
