import { Search } from 'lucide-preact';
import type { JSX } from 'preact';
import { useId, useLayoutEffect, useMemo, useState } from 'preact/hooks';
import { FACTORY_CHAINS, type FactoryChainName } from '@/formats/factory';
import { matcherFor } from '../controls/search-field';
import { useModal } from '../controls/use-modal';
import { addEffect } from '../state/add-effect';
import { closeDialog } from '../state/layout';
import { catalog } from '../state/plugins';
import { openFactoryChain } from '../state/presets';
import { type Command, isEnabled } from './command';
import { KeyCaps } from './key-caps';
import { commandSets } from './registry';
import { PALETTE_KEYS } from './sets/app';
import './commands.css';

interface Entry extends Command {
  readonly kind: string;
}

function gatherEntries(): Entry[] {
  const commands = commandSets.flatMap(({ title, commands }) => commands().map((one) => ({ ...one, kind: title })));
  return [
    ...commands.filter((command) => isEnabled(command) && !command.keys?.includes(PALETTE_KEYS)),
    ...catalog.peek().map(({ key, name, description }) => ({
      kind: 'Add effect',
      name,
      detail: description,
      run: () => addEffect(key, { takesFocus: true }),
    })),
    ...Object.entries(FACTORY_CHAINS).map(([name, detail]) => ({
      kind: 'Open preset',
      name,
      detail,
      run: () => openFactoryChain(name as FactoryChainName),
    })),
  ];
}

/** The best match first: the whole name, its start, any part of it, and last the words around it. */
function search(entries: readonly Entry[], query: string): Entry[] {
  const matches = matcherFor(query);
  const typed = query.trim().toLowerCase();
  const rank = ({ name, kind }: Entry): number => {
    const lower = name.toLowerCase();
    return [lower === typed, lower.startsWith(typed), matches(name), matches(`${kind} ${name}`), true].indexOf(true);
  };
  return entries
    .filter(({ name, kind, detail = '' }) => matches(`${kind} ${name} ${detail}`))
    .sort((a, b) => rank(a) - rank(b));
}

export default function Palette(): JSX.Element {
  const id = useId();
  const modal = useModal();
  const entries = useMemo(gatherEntries, []);
  const [{ query, position }, setState] = useState({ query: '', position: 0 });
  const found = search(entries, query);

  useLayoutEffect(() => {
    document.getElementById(`${id}-${position}`)?.scrollIntoView({ block: 'nearest' });
  }, [id, position, query]);

  const choose = (entry: Entry): void => {
    // Closing gives the focus back first, since commands act on the card that has it.
    modal.ref.current?.close();
    closeDialog();
    entry.run();
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    const step = { ArrowDown: 1, ArrowUp: found.length - 1 }[event.key];
    if (found.length === 0 || event.isComposing) return;
    if (step !== undefined) setState({ query, position: (position + step) % found.length });
    else if (event.key === 'Enter') choose(found[position]);
    else return;
    event.preventDefault();
  };

  return (
    <dialog {...modal} class="dialog palette" aria-label="Commands">
      <div class="palette-field">
        <Search size={17} />
        <input
          role="combobox"
          aria-label="Command or effect"
          aria-expanded={found.length > 0}
          aria-controls={id}
          aria-activedescendant={found.length > 0 ? `${id}-${position}` : undefined}
          placeholder="Type a command, an effect or a preset"
          autocomplete="off"
          spellcheck={false}
          value={query}
          onInput={({ currentTarget }) => setState({ query: currentTarget.value, position: 0 })}
          onKeyDown={onKeyDown}
        />
      </div>
      <div id={id} role="listbox" aria-label="Matches" hidden={found.length === 0}>
        {found.map((entry, index) => (
          // biome-ignore lint/a11y/useKeyWithClickEvents: the field keeps the focus and takes the keys.
          <div
            key={index}
            id={`${id}-${index}`}
            role="option"
            tabIndex={-1}
            aria-selected={index === position}
            onClick={() => choose(entry)}
          >
            <span class="one-line">
              {entry.name} <span class="muted">{entry.detail}</span>
            </span>
            {entry.keys ? <KeyCaps keys={entry.keys[0]} /> : <small class="muted">{entry.kind}</small>}
          </div>
        ))}
      </div>
      {found.length === 0 && <p class="empty muted">Nothing matches “{query}”.</p>}
    </dialog>
  );
}
