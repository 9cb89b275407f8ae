import { ArrowDown, ArrowUp, FileDown, RotateCcw } from 'lucide-preact';
import type { JSX } from 'preact';
import { changeParams, type Effect, type Item } from '@/chain';
import type { AnyPlugin, JsonObject } from '@/plugin';
import { MenuItem } from '../controls/menu';
import { chain, edit } from '../state/chain';
import { reportAs, warn } from '../state/notices';
import { download } from '../state/share';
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

async function saveApoText(effect: Effect): Promise<void> {
  const { text, warnings } = (await import('@/formats/eq-text/to-apo')).toApoText(effect);
  download(`${chain.peek().name || 'Parametric EQ'}.txt`, text);
  if (warnings.length > 0) warn('The file is saved, but it cannot hold everything.', warnings);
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
      {plugin.key === 'eq' && (
        <MenuItem icon={FileDown} onClick={() => saveApoText(effect).catch(reportAs('The file cannot be saved.'))}>
          Save for Equalizer APO
        </MenuItem>
      )}
    </>
  );
}
