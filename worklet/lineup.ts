import type { AnyPlugin, PluginLookup, Program, Slot } from '@/plugin';
import { Instance } from './instance';
import { heaviestInOrder } from './reorder';
import { type Route, Step } from './step';
import type { Workspace } from './workspace';

export type FaultListener = (slotId: number, reason: string) => void;

interface Wanted {
  readonly slot: Slot;
  readonly plugin: AnyPlugin;
  readonly route: Route;
  /** Equal for a step that can serve this slot. */
  readonly signature: string;
}

/** An effect falls silent for a moment when it moves, so one that rings outweighs many that do not. */
const WEIGHT_OF_A_TAIL = 1000;

const signatureOf = (id: number, type: string, { input, output, channels }: Route): string =>
  `${id} ${type} ${input} ${output} ${channels}`;
const signatureOfStep = ({ id, type, route }: Step): string => signatureOf(id, type, route);

/** The steps of the running chain, and how they get from one program to the next. */
export class Lineup {
  steps: Step[] = [];
  /** Whether `rearrange` has work to do. */
  isOutdated = false;
  private program: Program = [];
  /** Effects between two places, by signature. */
  private readonly travelling = new Map<string, Instance>();
  private readonly faulty = new Set<number>();

  constructor(
    private readonly workspace: Workspace,
    private readonly findPlugin: PluginLookup,
    private readonly onFault: FaultListener,
  ) {}

  /** Starts the ramps at once. Anything else waits for `rearrange`. */
  want(program: Program): void {
    const unchanged = new Set(this.program);
    this.program = program;
    this.isOutdated = true;
    for (const slot of program) {
      if (unchanged.has(slot)) continue;
      // Changing a faulty effect, or switching it off and on, gives it another try.
      this.faulty.delete(slot.id);
      for (const { id, type, instance } of this.steps) {
        if (id === slot.id && type === slot.type && instance?.canServe(slot, this.findPlugin(type))) instance.aim(slot);
      }
    }
  }

  /** Tells every step what to fade to next. Returns whether any has to. Call it only between transitions. */
  rearrange(): boolean {
    const wanted = this.resolve();
    const positions = new Map(wanted.map(({ signature }, position) => [signature, position]));
    const needed = this.steps.filter((step) => step.instance && positions.has(signatureOfStep(step)));
    const staying = heaviestInOrder(
      needed,
      (step) => positions.get(signatureOfStep(step)) ?? 0,
      (step) => (step.instance?.processor.hasTail || step.instance?.latencyFrames ? WEIGHT_OF_A_TAIL : 1),
    );

    // An effect cannot run in two places at once, so a move takes two transitions: out of one, and into the other.
    this.isOutdated = staying.size < needed.length;
    if (this.isOutdated) for (const step of needed.filter((step) => !staying.has(step))) step.vacate();
    else this.merge(wanted, staying);
    return this.steps.some((step) => step.from !== step.to);
  }

  /** Ends a transition. */
  settle(): void {
    for (const step of this.steps) {
      const left = step.settle();
      if (left) this.travelling.set(signatureOfStep(step), left);
    }
    for (const step of this.steps) if (!step.to) step.dispose();
    this.steps = this.steps.filter((step) => step.to);
    const outlets = new Set(this.steps.map(({ instance }) => instance?.outlet));
    for (const control of this.workspace.controls) if (!outlets.has(control)) control.clear();
  }

  /** Takes a step out at once, and keeps its effect out. */
  fail(step: Step, error: unknown): void {
    step.empty();
    this.isOutdated = true;
    this.markFaulty(step.id, error);
  }

  /** Drops every step and its state. The next `rearrange` builds them anew. */
  clear(): void {
    for (const step of this.steps.splice(0)) step.dispose();
    this.dropTravellers();
    this.isOutdated = true;
  }

  private resolve(): Wanted[] {
    const present = Array.from({ length: this.workspace.channelCount }, (_, c) => c);
    return this.program.flatMap((slot) => {
      const plugin = this.findPlugin(slot.type);
      const channels = slot.channels === 'all' ? present : slot.channels.filter((c) => c < present.length);
      if (!plugin || channels.length === 0 || this.faulty.has(slot.id)) return [];
      const route = { input: slot.input, output: slot.output, channels };
      return [{ slot, plugin, route, signature: signatureOf(slot.id, slot.type, route) }];
    });
  }

  /** Weaves new steps between the old ones, so that the old order and the new are both part of the result. */
  private merge(wanted: readonly Wanted[], staying: ReadonlySet<Step>): void {
    const old = [...this.steps];
    const stayingBySignature = new Map([...staying].map((step) => [signatureOfStep(step), step]));
    for (const step of old) if (!staying.has(step)) step.to = undefined;
    this.steps = [];
    for (const [position, entry] of wanted.entries()) {
      const kept = stayingBySignature.get(entry.signature);
      const step = kept ?? new Step(entry.slot.id, entry.slot.type, entry.route, this.workspace);
      this.steps.push(...(kept ? old.splice(0, old.indexOf(kept) + 1) : [step]));
      if (!step.instance?.canServe(entry.slot, entry.plugin)) step.to = this.obtain(entry, position);
    }
    this.steps.push(...old);
    this.dropTravellers();
  }

  private obtain({ slot, plugin, route, signature }: Wanted, seed: number): Instance | undefined {
    const traveller = this.travelling.get(signature);
    if (traveller?.canServe(slot, plugin)) {
      this.travelling.delete(signature);
      traveller.aim(slot);
      return traveller;
    }
    try {
      const { sampleRate, midi, controls } = this.workspace;
      return new Instance(plugin, slot, { sampleRate, channelCount: route.channels.length, seed, midi, controls });
    } catch (error) {
      this.markFaulty(slot.id, error);
      return undefined;
    }
  }

  private markFaulty(id: number, error: unknown): void {
    this.faulty.add(id);
    this.onFault(id, error instanceof Error ? error.message : String(error));
  }

  private dropTravellers(): void {
    for (const instance of this.travelling.values()) instance.arena.release();
    this.travelling.clear();
  }
}
