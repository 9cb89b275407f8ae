import { X } from 'lucide-preact';
import type { ComponentChildren, JSX } from 'preact';
import { useId } from 'preact/hooks';
import { closeDialog } from '../state/layout';
import { IconButton } from './button';
import { DialogNotices } from './notices';
import { useModal } from './use-modal';

export function Dialog({
  title,
  children,
}: {
  readonly title: string;
  readonly children: ComponentChildren;
}): JSX.Element {
  const id = useId();
  return (
    <dialog {...useModal()} class="dialog" aria-labelledby={id}>
      <header>
        <h2 id={id}>{title}</h2>
        <IconButton icon={X} label="Close" onClick={closeDialog} />
      </header>
      <div class="dialog-body">{children}</div>
      <DialogNotices />
    </dialog>
  );
}

interface FieldProps {
  readonly label: string;
  readonly hint?: string;
  /** A control with an accessible name of its own. */
  readonly children: ComponentChildren;
}

/** A row of a dialog: what it is on the left, the control on the right. */
export function Field({ label, hint, children }: FieldProps): JSX.Element {
  return (
    <div class="field">
      <div>
        <span aria-hidden="true">{label}</span>
        {hint && <p class="muted">{hint}</p>}
      </div>
      {children}
    </div>
  );
}
