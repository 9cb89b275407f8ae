import { useComputed } from '@preact/signals';
import { TriangleAlert } from 'lucide-preact';
import type { JSX } from 'preact';
import type { Effect } from '@/chain';
import type { BusFault } from '@/chain/buses';
import { pluginKeyOf } from '@/formats/effetune/script-key';
import { scriptNameOf } from '@/plugin/script/source';
import { useLazy } from '../controls/use-lazy';
import { sound } from '../state/audio';
import { hasFlag } from '../state/cards';
import { holdReasonOf } from '../state/holds';
import { findEntry, findPlugin } from '../state/plugins';
import { installedScripts } from '../state/scripts';
import { showRouting } from './actions';
import { CardHeader } from './card-header';
import { EffectMenu } from './card-menu';
import { CardMeter } from './card-meter';
import { busFaults, useCardState } from './card-state';
import { busName, describeRouting, nameOf } from './names';
import { RoutingEditor } from './routing-editor';

const loadView = () => import('./effect-view');

const FAULT_TEXTS: Readonly<Record<BusFault, (effect: Effect) => string>> = {
  unfed: ({ input }) => `Nothing above feeds ${busName(input)}, so this effect gets silence.`,
  deadEnd: ({ output }) => `${busName(output)} goes nowhere. To hear it, route an effect below from it to Main.`,
  noChannels: () => 'The output has none of this effect’s channels, so it does nothing.',
};

function whyNotRunning({ id, type }: Effect): string {
  const fault = holdReasonOf(id) ?? sound.faults.value.get(id);
  if (findEntry(type)) return fault ? `Switched off. ${fault}` : '';
  const isHeldBack = installedScripts.value.some(({ name }) => name === scriptNameOf(pluginKeyOf(type)));
  return `This effect is ${isHeldBack ? 'left out of this start' : 'not installed'}, so it is skipped. Its settings are kept.`;
}

export function EffectCard({ effect }: { readonly effect: Effect }): JSX.Element {
  const { id } = effect;
  const View = useLazy(loadView)?.default;
  const plugin = findPlugin(effect.type);
  const { isSelected, attributes } = useCardState(effect);
  const routing = describeRouting(effect, sound.channelCount.value);
  // As text, so that an edit that leaves them the same does not render the card.
  const faults = useComputed(() => busFaults.value.get(id)?.join()).value?.split(',') as BusFault[] | undefined;
  const problem = [whyNotRunning(effect), ...(faults ?? []).map((fault) => FAULT_TEXTS[fault](effect))]
    .join(' ')
    .trim();

  return (
    <section class="card" aria-label={nameOf(effect)} {...attributes}>
      <CardHeader item={effect} isSelected={isSelected} menu={<EffectMenu effect={effect} plugin={plugin} />}>
        <div class="card-marks">
          {!findEntry(effect.type) && <span class="mark warning">Missing</span>}
          {routing && (
            <button
              type="button"
              title="Mix and routing"
              aria-expanded={hasFlag(id, 'routing')}
              onClick={() => showRouting([id])}
            >
              <span class="mark one-line">{routing}</span>
            </button>
          )}
        </div>
        <CardMeter id={id} />
      </CardHeader>
      {hasFlag(id, 'routing') && <RoutingEditor effect={effect} />}
      {problem && (
        <p class="card-problem warning">
          <TriangleAlert size={15} />
          {problem}
        </p>
      )}
      {plugin && View && !hasFlag(id, 'folded') && <View plugin={plugin} effect={effect} />}
    </section>
  );
}
