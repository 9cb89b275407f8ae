import { TriangleAlert } from 'lucide-preact';
import type { JSX } from 'preact';
import { useEffect, useRef } from 'preact/hooks';
import type { Effect } from '@/chain';
import { pluginKeyOf } from '@/formats/effetune/script-key';
import { scriptNameOf } from '@/plugin/script/source';
import { useLazy } from '../controls/use-lazy';
import { sound } from '../state/audio';
import { newestItemId } from '../state/layout';
import { findEntry, findPlugin } from '../state/plugins';
import { installedScripts } from '../state/scripts';
import { CardHeader, isFolded } from './card-header';
import { EffectMenu } from './card-menu';

const loadView = () => import('./effect-view');

const busName = (bus: number): string => (bus === 0 ? 'Main' : `Bus ${bus}`);

/** Empty for an effect that works on all of Main. */
function describeRouting({ input, output, channels }: Effect, present: number): string {
  const buses = input === output ? (input === 0 ? '' : busName(input)) : `${busName(input)} → ${busName(output)}`;
  const takesAll =
    channels === 'all' || Array.from({ length: present }).every((_, channel) => channels.includes(channel));
  const names = takesAll ? [] : channels.map((channel) => ['Left', 'Right'][channel] ?? `Channel ${channel + 1}`);
  return [buses, names.join(' + ')].filter(Boolean).join(' · ');
}

export function EffectCard({ effect }: { readonly effect: Effect }): JSX.Element {
  const element = useRef<HTMLElement>(null);
  const View = useLazy(loadView)?.default;
  const entry = findEntry(effect.type);
  const plugin = findPlugin(effect.type);
  const scriptName = scriptNameOf(pluginKeyOf(effect.type));
  const name = entry?.name ?? scriptName ?? effect.type;
  const fault = sound.faults.value.get(effect.id);
  const routing = describeRouting(effect, sound.channelCount.value);
  const isHeldBack = installedScripts.value.some((script) => script.name === scriptName);
  const problem = entry
    ? fault && `Switched off. ${fault}`
    : `This effect is ${isHeldBack ? 'left out of this start' : 'not installed'}, so it is skipped. Its settings are kept.`;

  useEffect(() => {
    const card = element.current;
    if (!card || newestItemId.peek() !== effect.id) return;
    newestItemId.value = undefined;
    // The card grows when its view has loaded.
    const observer = new ResizeObserver(() => card.scrollIntoView({ block: 'nearest' }));
    observer.observe(card);
    setTimeout(() => observer.disconnect(), 1000);
  }, [effect.id]);

  return (
    <section ref={element} class="card" aria-label={name} data-off={!effect.on || undefined}>
      <CardHeader item={effect} name={name} menu={<EffectMenu effect={effect} plugin={plugin} />}>
        {!entry && <span class="mark warning">Missing</span>}
        {routing && <span class="mark one-line">{routing}</span>}
      </CardHeader>
      {problem && (
        <p class="card-problem warning">
          <TriangleAlert size={15} />
          {problem}
        </p>
      )}
      {plugin && View && !isFolded(effect) && <View plugin={plugin} effect={effect} />}
    </section>
  );
}
