import type { JSX, Ref } from 'preact';
import { useState } from 'preact/hooks';
import { formatValue, type NumberParam, parseValue } from '@/params';

interface ValueFieldProps {
  readonly id: string;
  readonly info: NumberParam;
  readonly value: number;
  readonly set: (value: number) => void;
  readonly label: string;
  readonly disabled?: boolean;
  readonly inputRef: Ref<HTMLInputElement>;
  /** Enter or Escape has ended the typing. */
  readonly onDone: () => void;
}

/** Shows a value and takes a typed one. Text that makes no sense changes nothing. */
export function ValueField({ id, info, value, set, label, disabled, inputRef, onDone }: ValueFieldProps): JSX.Element {
  const [draft, setDraft] = useState<string>();
  const shown = formatValue(info, value);
  const isInvalid = draft !== undefined && parseValue(info, draft) === undefined;

  const commit = (input: HTMLInputElement): void => {
    // The shown text is rounded, so reading it back would change a value that nobody touched.
    const typed = input.value === shown ? undefined : parseValue(info, input.value);
    if (typed !== undefined) set(typed);
    setDraft(undefined);
  };

  return (
    <input
      id={id}
      ref={inputRef}
      class="value-field"
      type="text"
      autocomplete="off"
      spellcheck={false}
      enterKeyHint="done"
      // Enter on the slider leads here, which keeps it to one tab stop.
      tabIndex={-1}
      aria-label={`${label}, typed`}
      aria-invalid={isInvalid}
      disabled={disabled}
      value={draft ?? shown}
      onFocus={({ currentTarget }) => currentTarget.select()}
      onInput={({ currentTarget }) => setDraft(currentTarget.value)}
      onBlur={({ currentTarget }) => commit(currentTarget)}
      onKeyDown={({ key, currentTarget }) => {
        if (key === 'Escape') currentTarget.value = shown;
        if (key === 'Escape' || key === 'Enter') onDone();
      }}
    />
  );
}
