// The standard control for each kind of parameter.

import type { JSX } from 'preact';
import { useContext, useId } from 'preact/hooks';
import {
  type ChoiceParam,
  type NumberParam,
  type Param,
  type ParamRef,
  type SwitchParam,
  toNormalized,
} from '@/params';
import { useParam } from '../kit/hooks';
import { Segmented, Select, Toggle } from './pickers';
import { SliderField } from './slider-field';
import { SliderMarkContext } from './slider-mark';

/** Options whose labels add up to more than this go into a menu. */
const SEGMENTED_CHARACTERS = 16;

export interface ControlProps<P extends Param = Param> {
  readonly param: ParamRef<P>;
  /** Replaces the parameter's own label. */
  readonly label?: string;
  readonly disabled?: boolean;
}

export function Slider({ param, label = param.info.label, disabled }: ControlProps<NumberParam>): JSX.Element {
  const handle = useParam(param);
  const Mark = useContext(SliderMarkContext);
  return (
    <SliderField {...handle} label={label} disabled={disabled}>
      {Mark && <Mark param={param} position={toNormalized(param.info, handle.value)} />}
    </SliderField>
  );
}

export function Switch({ param, label = param.info.label, disabled }: ControlProps<SwitchParam>): JSX.Element {
  const { value, set } = useParam(param);
  const id = useId();
  return (
    <div class="control switch" data-disabled={disabled || undefined}>
      <label for={id} title={param.info.hint}>
        {label}
      </label>
      <Toggle id={id} label={label} value={value} set={set} disabled={disabled} />
    </div>
  );
}

export function Choice({ param, label = param.info.label, disabled }: ControlProps<ChoiceParam>): JSX.Element {
  const { value, set, info } = useParam(param);
  const characters = info.options.reduce((sum, option) => sum + option.label.length, 0);
  const Picker = info.options.length <= 4 && characters <= SEGMENTED_CHARACTERS ? Segmented : Select;
  return (
    <div class="control choice" data-disabled={disabled || undefined}>
      <span class="control-label" title={info.hint} aria-hidden="true">
        {label}
      </span>
      <Picker label={label} options={info.options} value={value} set={set} disabled={disabled} />
    </div>
  );
}

/** The control that suits the parameter. A `data` parameter has none. */
export function Control(props: ControlProps): JSX.Element | null {
  switch (props.param.info.kind) {
    case 'continuous':
    case 'integer':
      return <Slider {...(props as ControlProps<NumberParam>)} />;
    case 'switch':
      return <Switch {...(props as ControlProps<SwitchParam>)} />;
    case 'choice':
      return <Choice {...(props as ControlProps<ChoiceParam>)} />;
    case 'data':
      return null;
  }
}
