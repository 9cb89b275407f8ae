import type { JSX } from 'preact';
import { useEffect, useRef } from 'preact/hooks';
import { type Effect, sourceOf } from '@/chain';
import { clamp } from '@/params';
import type { EffectHost } from '../chain/effect-host';
import type { SliderMarkProps } from '../controls/slider-mark';
import { useLatest } from '../kit/hooks';
import { useHost } from '../kit/host';
import { sound } from '../state/audio';
import { chain } from '../state/chain';

/** On a modulated slider: the range that its sources cover, and a dot where they have it now. */
export function SliderMark({ param, position }: SliderMarkProps): JSX.Element | null {
  const host = useHost() as EffectHost;
  const effect: Effect = host.effect.value;
  const dot = useRef<HTMLElement>(null);
  const id = host.plugin.params.idOf(param);
  const inputs = effect.modulations.flatMap(({ param, source, depth, centre }) => {
    const sourceId = param === id ? sourceOf(chain.value, effect, source)?.id : undefined;
    return sourceId === undefined
      ? []
      : [{ sourceId, offsetAt: (value: number): number => (depth / 100) * (value - centre / 100) }];
  });
  const latest = useLatest({ inputs, position });
  const listened = host.isInSight.value ? inputs.map(({ sourceId }) => sourceId) : [];

  useEffect(() => {
    const values = new Map<number, number>();
    const stops = listened.map((sourceId) =>
      sound.measurements.listen(sourceId, ([value]) => {
        values.set(sourceId, value);
        const { inputs, position } = latest.current;
        const place = inputs.reduce(
          (sum, input) => sum + (values.has(input.sourceId) ? input.offsetAt(values.get(input.sourceId) ?? 0) : 0),
          position,
        );
        dot.current?.style.setProperty('--now', `${clamp(place, 0, 1)}`);
      }),
    );
    return () => {
      for (const stop of stops) stop();
    };
  }, [listened.join(), latest]);

  if (inputs.length === 0) return null;
  const reach = (pick: typeof Math.min): number =>
    clamp(
      inputs.reduce((sum, { offsetAt }) => sum + pick(offsetAt(0), offsetAt(1)), position),
      0,
      1,
    );
  return (
    <span class="modulation-range" style={{ '--low': reach(Math.min), '--high': reach(Math.max) }}>
      <i ref={dot} />
    </span>
  );
}
