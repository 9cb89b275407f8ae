import { categories } from 'virtual:plugin-catalog';
import { Plus, Settings2 } from 'lucide-preact';
import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { matcherFor, SearchField } from '../controls/search-field';
import { addEffect } from '../state/add-effect';
import { catalog } from '../state/plugins';
import { INSTALLED, installedScripts, manageScripts } from '../state/scripts';
import { ListButton } from './list-button';

export function EffectList(): JSX.Element {
  const [query, setQuery] = useState('');
  const matches = matcherFor(query);
  const found = catalog.value.filter(({ name, description, category }) =>
    matches(`${name} ${description} ${category}`),
  );
  const best = found.find(({ name }) => matches(name)) ?? found[0];

  return (
    <aside class="panel effect-list" aria-label="Effects">
      <div class="panel-bar">
        <SearchField
          label="Search effects"
          value={query}
          set={setQuery}
          onEnter={() => query && best && addEffect(best.key)}
        />
      </div>
      <div class="scroller">
        {[...categories, INSTALLED].map(({ name, description }) => {
          const entries = found.filter(({ category }) => category === name);
          if (entries.length === 0) return null;
          return (
            <div key={name} class="shelf">
              <h2>{name}</h2>
              <p class="muted">{description}</p>
              {entries.map((entry) => (
                <ListButton
                  key={entry.key}
                  name={entry.name}
                  label={`Add ${entry.name}`}
                  detail={entry.description}
                  onClick={() => addEffect(entry.key)}
                >
                  <Plus size={15} />
                </ListButton>
              ))}
            </div>
          );
        })}
        {installedScripts.value.length > 0 && !query && (
          <div class="shelf">
            <ListButton name="Manage script plugins" onClick={manageScripts}>
              <Settings2 size={15} />
            </ListButton>
          </div>
        )}
        {found.length === 0 && <p class="empty muted">No effect matches “{query}”.</p>}
      </div>
    </aside>
  );
}
