// The edits behind the modulation panel. Each is one undo step.

import {
  type Chain,
  changeEffect,
  type Effect,
  findItem,
  freeTag,
  insertItem,
  type Modulation,
  newEffect,
  placeOf,
} from '@/chain';
import {
  CONTROL_CHANGE,
  type JsonObject,
  MAX_TAG,
  MOD_WHEEL,
  type NumberParam,
  PITCH_BEND,
  toNormalized,
} from '@/plugin';
import { chain, edit } from '../state/chain';
import { assigningId } from '../state/modulating';
import { warn } from '../state/notices';
import { findPlugin, loadPlugin } from '../state/plugins';
import type { Target } from './targets';

/** An effect of the chain, or a plugin's key for a new one. */
export type SourceChoice = Effect | { readonly type: string; readonly params?: JsonObject };

const DEFAULT_DEPTH = 20;

/** Makes sure that the source is in the chain, with a tag. A new one goes just above the effect and hears what that hears. */
function withSource(chain: Chain, target: Effect, choice: SourceChoice): [Chain, number] | undefined {
  if ('id' in choice && choice.tag > 0) return [chain, choice.tag];
  const tag = freeTag(chain);
  if (tag === undefined) return undefined;
  if ('id' in choice) return [changeEffect(chain, choice.id, { tag }), tag];
  const source = newEffect(choice.type, {
    params: choice.params ?? {},
    tag,
    input: target.input,
    output: target.input,
  });
  return [insertItem(chain, source, placeOf(chain, target.id)), tag];
}

/** Sets the modulation at `index`, which may be one past the last, to listen to a source. */
export function assign(
  id: number,
  index: number,
  choice: SourceChoice,
  fields: Partial<Modulation> & Pick<Modulation, 'param'>,
): void {
  const target = findItem(chain.peek(), id) as Effect | undefined;
  if (!target) return;
  const [prepared, source] = withSource(chain.peek(), target, choice) ?? [];
  if (!prepared || !source) {
    warn(`A chain can have ${MAX_TAG} sources of modulation, and this one has.`);
    return;
  }
  const usual = { depth: DEFAULT_DEPTH, isTrigger: false, unknown: {} };
  const modulation = {
    ...usual,
    ...target.modulations[index],
    centre: choice.type === 'lfo' ? 50 : 0,
    ...fields,
    source,
  };
  edit(() => changeEffect(prepared, id, { modulations: target.modulations.toSpliced(index, 1, modulation) }));
  if (index === target.modulations.length) assigningId.value = undefined;
}

export const isLearnable = (status: number, first: number): boolean =>
  (status & 0xf0) === PITCH_BEND || ((status & 0xf0) === CONTROL_CHANGE && first < 120);

/** Puts a knob in charge of the whole range. Where the knob has sent nothing, as in an export, the parameter stays as it is. */
export async function learn(
  effect: Effect,
  index: number,
  { value, ref }: Target,
  status: number,
  first: number,
): Promise<void> {
  const plugin = await loadPlugin('midi');
  const present = ref && findPlugin(effect.type)?.params.flatten(effect.params)[ref.index];
  const isBend = (status & 0xf0) === PITCH_BEND;
  const place = typeof present === 'number' ? toNormalized(ref?.info as NumberParam, present) : 0;
  const centre = isBend ? 50 : Math.round(1000 * place) / 10;
  const follows = isBend
    ? { kind: 'bend' }
    : first === MOD_WHEEL
      ? { kind: 'wheel' }
      : { kind: 'controller', controller: first };
  const params = plugin?.params.write({ ...follows, channel: (status & 0x0f) + 1, rest: centre } as never);
  assign(effect.id, index, { type: 'midi', params }, { param: value, depth: 100, centre });
}
