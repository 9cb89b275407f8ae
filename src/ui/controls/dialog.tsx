import { X } from 'lucide-preact';
import type { ComponentChildren, JSX } from 'preact';
import { useId, useLayoutEffect, useRef, useState } from 'preact/hooks';
import { closeDialog, dialog } from '../state/layout';
import { IconButton } from './button';

export function Dialog({
  title,
  children,
}: {
  readonly title: string;
  readonly children: ComponentChildren;
}): JSX.Element {
  const element = useRef<HTMLDialogElement>(null);
  const id = useId();
  // The browser tells of a closing a frame late, when another dialog may have taken this one's place.
  const [shown] = useState(() => dialog.peek());
  const onClose = (): void => {
    if (dialog.peek() === shown) closeDialog();
  };
  useLayoutEffect(() => element.current?.showModal(), []);
  return (
    <dialog ref={element} class="dialog" aria-labelledby={id} closedby="any" onClose={onClose}>
      <header>
        <h2 id={id}>{title}</h2>
        <IconButton icon={X} label="Close" onClick={() => element.current?.close()} />
      </header>
      <div class="dialog-body">{children}</div>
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
