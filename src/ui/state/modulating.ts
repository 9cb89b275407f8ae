import { signal } from '@preact/signals';
import { setFlag } from './cards';

/** The effect whose card offers a row for a new modulation. */
export const assigningId = signal<number | undefined>(undefined);

export function startAssigning(id: number): void {
  setFlag(id, 'folded', false);
  assigningId.value = id;
}
