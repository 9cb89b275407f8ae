import { type Assignment, EFFECT_SWITCH, type Program, type Slot } from '@/plugin';
import type { Control } from './controls';

/** Apart, so that a source which hovers around the middle does not chatter. */
const OPENS_AT = 0.55;
const CLOSES_AT = 0.45;

interface Gate {
  readonly slotId: number;
  readonly assignment: Assignment;
  isHigh: boolean;
  isFlipped: boolean;
}

/**
 * Switches that sources drive. A gate flips its switch while the source is high; a trigger flips it at each rise. A switch
 * is constant for its processor, so a flip is an edit of the program, and is crossfaded like one.
 */
export class Gates {
  private program: Program = [];
  private gates: Gate[] = [];

  constructor(private readonly controls: readonly Control[]) {}

  /** Returns the program with the present flips applied. */
  follow(program: Program): Program {
    const before = this.gates;
    this.program = program;
    this.gates = program.flatMap(({ id, assignments = [] }) =>
      assignments
        .filter(({ drives }) => drives !== 'ramp')
        .map((assignment) => {
          const isSame = (gate: Gate): boolean =>
            gate.slotId === id &&
            gate.assignment.index === assignment.index &&
            gate.assignment.drives === assignment.drives;
          return { isHigh: false, isFlipped: false, ...before.find(isSame), slotId: id, assignment };
        }),
    );
    return this.flipped();
  }

  /** Looks at the block that the sources have just written. Returns whether any switch has flipped. */
  listen(frames: number): boolean {
    let hasFlipped = false;
    for (let n = 0; n < this.gates.length; n++) {
      const gate = this.gates[n];
      const { value } = this.controls[gate.assignment.source];
      const wasFlipped = gate.isFlipped;
      for (let i = 0; i < frames; i++) {
        if (gate.isHigh ? value[i] > CLOSES_AT : value[i] < OPENS_AT) continue;
        gate.isHigh = !gate.isHigh;
        if (gate.isHigh || gate.assignment.drives === 'gate') gate.isFlipped = !gate.isFlipped;
      }
      if (gate.isFlipped !== wasFlipped) hasFlipped = true;
    }
    return hasFlipped;
  }

  flipped(): Program {
    const flip = (slot: Slot, { assignment: { index } }: Gate): Slot =>
      index === EFFECT_SWITCH ? { ...slot, mix: 0 } : { ...slot, values: slot.values.with(index, !slot.values[index]) };
    return this.program.map((slot) =>
      this.gates.filter(({ slotId, isFlipped }) => isFlipped && slotId === slot.id).reduce(flip, slot),
    );
  }
}
