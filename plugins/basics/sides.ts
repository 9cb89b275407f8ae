import { choice } from '@/plugin';

export const sideParam = choice({
  key: 's',
  label: 'Side',
  options: {
    both: { key: 'b', label: 'Both' },
    left: { key: 'l', label: 'Left' },
    right: { key: 'r', label: 'Right' },
  },
  default: 'both',
});

/** Channels come in pairs, left first. */
export function isOnSide(channel: number, side: typeof sideParam.default): boolean {
  return side === 'both' || channel % 2 === (side === 'left' ? 0 : 1);
}
