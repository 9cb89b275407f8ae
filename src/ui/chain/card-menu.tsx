import { ArrowDown, ArrowUp, RotateCcw } from 'lucide-preact';
import type { JSX } from 'preact';
import { changeParams, type Effect, type Item } from '@/chain';
import type { AnyPlugin, JsonObject } from '@/plugin';
import { MenuItem } from '../controls/menu';
import { edit } from '../state/chain';
import { moveBy } from './card-header';

export function MoveItems({ item }: { readonly item: Item }): JSX.Element {
  return (
    <>
      <MenuItem icon={ArrowUp} onClick={() => moveBy(item, -1)}>
        Move up
      </MenuItem>
      <MenuItem icon={ArrowDown} onClick={() => moveBy(item, 1)}>
        Move down
      </MenuItem>
    </>
  );
}

export function EffectMenu({ effect, plugin }: { readonly effect: Effect; readonly plugin?: AnyPlugin }): JSX.Element {
  if (!plugin) return <MoveItems item={effect} />;
  const setParams = (params: JsonObject): void => edit((chain) => changeParams(chain, effect.id, () => params));
  const presets = Object.entries(plugin.presets);
  return (
    <>
      <p class="menu-text">{plugin.explanation}</p>
      {presets.length > 0 && <h3>Presets</h3>}
      {presets.map(([name, settings]) => (
        <MenuItem key={name} onClick={() => setParams(plugin.params.write(settings as never))}>
          {name}
        </MenuItem>
      ))}
      <hr />
      <MenuItem icon={RotateCcw} onClick={() => setParams({})}>
        Reset
      </MenuItem>
      <MoveItems item={effect} />
    </>
  );
}
