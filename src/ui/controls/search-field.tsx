import { Search } from 'lucide-preact';
import type { JSX } from 'preact';

const plain = (text: string): string =>
  text
    .normalize('NFD')
    .replace(/[\p{M}\s_-]/gu, '')
    .toLowerCase();

/** Makes a test for whether a text holds every word of a query, whatever the case, accents and spacing. */
export function matcherFor(query: string): (text: string) => boolean {
  const words = query.split(/\s+/).map(plain).filter(Boolean);
  return (text) => {
    const searched = words.length > 0 ? plain(text) : '';
    return words.every((word) => searched.includes(word));
  };
}

interface SearchFieldProps {
  readonly label: string;
  readonly value: string;
  readonly set: (value: string) => void;
  readonly onEnter?: () => void;
}

export function SearchField({ label, value, set, onEnter }: SearchFieldProps): JSX.Element {
  return (
    <div class="search-field">
      <Search size={15} />
      <input
        type="search"
        class="text-field"
        autocomplete="off"
        spellcheck={false}
        aria-label={label}
        placeholder={label}
        value={value}
        onInput={({ currentTarget }) => set(currentTarget.value)}
        onKeyDown={({ key }) => key === 'Enter' && onEnter?.()}
      />
    </div>
  );
}
