import type { JSX } from 'preact';
import { useId, useRef } from 'preact/hooks';
import { Track, type TrackProps } from './track';
import { ValueField } from './value-field';

/** A whole slider, tied to no parameter: its name, its value, which can be typed, and its track. */
export function SliderField(props: Omit<TrackProps, 'onEnter'>): JSX.Element {
  const { info, value, set, disabled, label = info.label } = props;
  const id = useId();
  const root = useRef<HTMLDivElement>(null);
  const field = useRef<HTMLInputElement>(null);
  const focusTrack = (): void => root.current?.querySelector<HTMLElement>('.track')?.focus();
  return (
    <div ref={root} class="control slider" data-disabled={disabled || undefined}>
      <label for={id} title={info.hint}>
        {label}
      </label>
      <ValueField {...{ id, info, value, set, label, disabled }} inputRef={field} onDone={focusTrack} />
      <Track {...props} onEnter={() => field.current?.focus()} />
    </div>
  );
}
