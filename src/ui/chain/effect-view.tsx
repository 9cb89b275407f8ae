import views from 'virtual:plugin-views';
import type { ComponentType, JSX } from 'preact';
import { useEffect, useErrorBoundary, useMemo, useRef, useState } from 'preact/hooks';
import type { Effect } from '@/chain';
import type { AnyPlugin } from '@/plugin';
import { scriptNameOf } from '@/plugin/script/source';
import { GeneratedControls } from '../controls/generated';
import { SliderMarkContext } from '../controls/slider-mark';
import { ViewHostContext } from '../kit/host';
import { assigningId } from '../state/modulating';
import { messageOf, reportAs } from '../state/notices';
import { EffectHost } from './effect-host';

export interface EffectViewProps {
  readonly plugin: AnyPlugin;
  readonly effect: Effect;
}

/** An effect's own view or, if it has none that works, controls made from its table. */
export default function EffectView({ plugin, effect }: EffectViewProps): JSX.Element {
  const element = useRef<HTMLDivElement>(null);
  // The host follows the effect's edits by itself.
  const host = useMemo(() => new EffectHost(plugin, effect), [plugin, effect.id]);
  const [View, setView] = useState<ComponentType>();
  const [error] = useErrorBoundary();
  const [modulation, setModulation] = useState<typeof import('../modulation/panel')>();
  const usesModulation =
    effect.modulations.length > 0 || assigningId.value === effect.id || plugin.isSource || plugin.takesMidi;

  useEffect(() => {
    if (usesModulation) import('../modulation/panel').then(setModulation, reportAs('Modulation could not be loaded.'));
  }, [usesModulation]);
  useEffect(() => {
    const load = scriptNameOf(plugin.key) === undefined ? views[plugin.key] : () => import('../script/script-view');
    const loading = load?.().catch(() => undefined);
    void Promise.resolve(loading).then((module) => setView(() => module?.default ?? GeneratedControls));
  }, [plugin]);
  useEffect(() => {
    const observer = new IntersectionObserver((changes) => {
      host.isInSight.value = changes[changes.length - 1].isIntersecting;
    });
    if (element.current) observer.observe(element.current);
    return () => observer.disconnect();
  }, [host]);

  const Shown = error ? GeneratedControls : View;
  // The view follows its host's signals, so an edit elsewhere in the chain need not render it.
  const view = useMemo(() => Shown && <Shown />, [Shown]);
  return (
    <div ref={element} class="view">
      {error && <p class="warning">Its view failed: {messageOf(error)}</p>}
      <ViewHostContext.Provider value={host}>
        <SliderMarkContext.Provider value={modulation?.SliderMark}>{view}</SliderMarkContext.Provider>
      </ViewHostContext.Provider>
      {modulation && <modulation.ModulationPanel plugin={plugin} effect={effect} />}
    </div>
  );
}
