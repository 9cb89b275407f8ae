import type { JSX } from 'preact';
import { keyCaps } from './keys';

export function KeyCaps({ keys }: { readonly keys: string }): JSX.Element {
  return (
    <span class="key-caps">
      {keyCaps(keys).map((cap) => (
        <kbd key={cap}>{cap}</kbd>
      ))}
    </span>
  );
}
