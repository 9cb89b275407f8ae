import { type Item, newGroup } from '@/chain';
import { EffectList } from './effect-list';

interface Section {
  /** Without one, its effects go straight into the chain. */
  readonly name?: string;
  readonly on: boolean;
  readonly list: EffectList;
}

/** What can limit the lines that follow: Equalizer APO's Device, Stage and If. */
interface Limit {
  readonly name: string;
  readonly on: boolean;
}

/** A device's name is repeated in every group below it. */
const LONGEST_NAME = 200;

/** Keeps the parts of a file that are meant for one device or one condition in groups, which the user can switch. */
export class Sections {
  private readonly sections: Section[] = [{ on: true, list: new EffectList() }];
  private readonly conditions: string[] = [];
  private device: Limit | undefined;
  private stage: Limit | undefined;
  private firstDevice: string | undefined;

  get list(): EffectList {
    return this.sections[this.sections.length - 1].list;
  }

  /** Only the first device that is named is heard. Returns whether this is that one. */
  setDevice(name: string | undefined): boolean {
    this.firstDevice ??= name;
    this.device = name === undefined ? undefined : { name, on: name === this.firstDevice };
    this.begin();
    return this.device?.on ?? true;
  }

  setCapturing(isCapturing: boolean): void {
    this.stage = isCapturing ? { name: 'Microphone', on: false } : undefined;
    this.begin();
  }

  enterCondition(text: string): void {
    this.conditions.push(text);
    this.begin();
  }

  /** Returns whether there was one to leave. */
  leaveCondition(): boolean {
    const hadOne = this.conditions.pop() !== undefined;
    this.begin();
    return hadOne;
  }

  items(): Item[] {
    return this.sections.flatMap(({ name, on, list }): Item[] => {
      const effects = list.effects();
      return name === undefined || effects.length === 0 ? effects : [newGroup(name, effects, { on })];
    });
  }

  private begin(): void {
    const condition = this.conditions.at(-1);
    const limits = [this.device ?? [], this.stage ?? [], condition ? { name: condition, on: false } : []].flat();
    const name = limits.length > 0 ? limits.map((limit) => limit.name.slice(0, LONGEST_NAME)).join(', ') : undefined;
    if (name === this.sections.at(-1)?.name) return;
    this.sections.push({ name, on: limits.every(({ on }) => on), list: new EffectList() });
  }
}
