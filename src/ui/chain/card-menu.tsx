import {
  ArrowDown,
  ArrowUp,
  ClipboardPaste,
  Copy,
  CopyPlus,
  FileDown,
  Group as GroupIcon,
  Headphones,
  Pencil,
  RotateCcw,
  Route,
  Scissors,
  SquareCheck,
  Trash2,
  Ungroup,
  Waves,
} from 'lucide-preact';
import type { JSX } from 'preact';
import { changeParams, type Effect, type Item } from '@/chain';
import type { Ids } from '@/chain/arrange';
import type { AnyPlugin, JsonObject } from '@/plugin';
import { MenuItem } from '../controls/menu';
import { EffectPresetItems } from '../presets/effect-items';
import { selectedIds, toggleSelected } from '../state/cards';
import { chain, edit, soloId } from '../state/chain';
import { download } from '../state/download';
import { startAssigning } from '../state/modulating';
import { reportAs, warn } from '../state/notices';
import { ActionItem } from './action-item';

export function ArrangeRow({ ids }: { readonly ids: Ids }): JSX.Element {
  return (
    <div class="menu-row">
      <ActionItem isIconOnly ids={ids} action="moveUp" icon={ArrowUp} />
      <ActionItem isIconOnly ids={ids} action="moveDown" icon={ArrowDown} />
      <ActionItem isIconOnly ids={ids} action="cut" icon={Scissors} />
      <ActionItem isIconOnly ids={ids} action="copy" icon={Copy} />
      <ActionItem isIconOnly ids={ids} action="paste" icon={ClipboardPaste} />
      <ActionItem isIconOnly ids={ids} action="remove" icon={Trash2} />
    </div>
  );
}

/** What the menu of every card has. */
export function CardMenu({ item: { id } }: { readonly item: Item }): JSX.Element {
  const ids = [id];
  return (
    <>
      <ArrangeRow ids={ids} />
      <hr />
      <ActionItem ids={ids} action="showRouting" icon={Route} />
      <ActionItem ids={ids} action="rename" icon={Pencil} name="Rename" />
      <ActionItem ids={ids} action="solo" icon={Headphones} name={soloId.value === id ? 'End the solo' : undefined} />
      <ActionItem ids={ids} action="duplicate" icon={CopyPlus} />
      <ActionItem ids={ids} action="group" icon={GroupIcon} name="Put in a new group" />
      <ActionItem ids={ids} action="dissolve" icon={Ungroup} />
      <MenuItem icon={SquareCheck} onClick={() => toggleSelected(id)}>
        {selectedIds.value.includes(id) ? 'Deselect' : 'Select'}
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
  if (!plugin) return <CardMenu item={effect} />;
  const setParams = (params: JsonObject): void => edit((chain) => changeParams(chain, effect.id, () => params));
  const presets = Object.entries(plugin.presets);
  return (
    <>
      <CardMenu item={effect} />
      <MenuItem icon={Waves} onClick={() => startAssigning(effect.id)}>
        Modulate
      </MenuItem>
      <hr />
      <h3>Presets</h3>
      {presets.map(([name, settings]) => (
        <MenuItem key={name} onClick={() => setParams(plugin.params.write(settings as never))}>
          {name}
        </MenuItem>
      ))}
      <EffectPresetItems effect={effect} setParams={setParams} />
      <MenuItem icon={RotateCcw} onClick={() => setParams({})}>
        Reset
      </MenuItem>
      {plugin.key === 'eq' && (
        <MenuItem icon={FileDown} onClick={() => saveApoText(effect).catch(reportAs('The file cannot be saved.'))}>
          Save for Equalizer APO
        </MenuItem>
      )}
      <hr />
      <p class="menu-text">{plugin.explanation}</p>
    </>
  );
}
