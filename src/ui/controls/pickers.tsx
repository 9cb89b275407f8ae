// Ways to pick one of several options, tied to no parameter.

import type { JSX } from 'preact';
import { useId } from 'preact/hooks';

export interface PickerProps<Value extends string | number> {
  readonly label: string;
  readonly options: readonly { readonly value: Value; readonly label: string }[];
  readonly value: Value;
  readonly set: (value: Value) => void;
  readonly disabled?: boolean;
  readonly id?: string;
}

export function Select<Value extends string | number>(props: PickerProps<Value>): JSX.Element {
  const { label, options, value, set, disabled, id } = props;
  return (
    <select
      id={id}
      class="select"
      autocomplete="off"
      aria-label={label}
      disabled={disabled}
      value={value}
      onChange={({ currentTarget }) => set(options[currentTarget.selectedIndex].value)}
    >
      {options.map((option) => (
        <option key={option.value} value={option.value}>
          {option.label}
        </option>
      ))}
    </select>
  );
}

/** For two to four short options, all in sight. */
export function Segmented<Value extends string | number>(props: PickerProps<Value>): JSX.Element {
  const { label, options, value, set, disabled } = props;
  const name = useId();
  return (
    <div class="segmented" role="radiogroup" aria-label={label}>
      {options.map((option) => (
        <label key={option.value}>
          <input
            type="radio"
            autocomplete="off"
            name={name}
            disabled={disabled}
            checked={option.value === value}
            onChange={() => set(option.value)}
          />
          <span>{option.label}</span>
        </label>
      ))}
    </div>
  );
}

interface ToggleProps {
  readonly label: string;
  readonly value: boolean;
  readonly set: (value: boolean) => void;
  readonly disabled?: boolean;
  readonly id?: string;
}

export function Toggle({ label, value, set, disabled, id }: ToggleProps): JSX.Element {
  return (
    <button
      id={id}
      type="button"
      class="toggle"
      role="switch"
      aria-label={label}
      aria-checked={value}
      disabled={disabled}
      onClick={() => set(!value)}
    />
  );
}
