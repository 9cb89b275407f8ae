import type { RefObject } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { closeDialog } from '../state/layout';

interface ModalAttributes {
  readonly ref: RefObject<HTMLDialogElement | null>;
  readonly closedby: 'any';
  onCancel(): void;
  onClose(): void;
}

/** The attributes of a `<dialog>` that is open for as long as it is rendered. */
export function useModal(): ModalAttributes {
  const ref = useRef<HTMLDialogElement>(null);
  useLayoutEffect(() => {
    const element = ref.current;
    element?.showModal();
    // Only a closing gives the focus back to whatever opened it. Taking it out of the page does not.
    return () => element?.close();
  }, []);
  // `cancel` comes at once. `close` comes a frame late, when another dialog may have taken this one's place.
  return { ref, closedby: 'any', onCancel: closeDialog, onClose: () => ref.current && closeDialog() };
}
