import { Bookmark, BookmarkPlus } from 'lucide-preact';
import type { JSX } from 'preact';
import { type Effect, newChain, newEffect } from '@/chain';
import { effectOf } from '@/formats/preset';
import type { JsonObject } from '@/params';
import { MenuItem } from '../controls/menu';
import { savedPresets, withPresets } from '../state/presets';

interface EffectPresetItemsProps {
  readonly effect: Effect;
  readonly setParams: (params: JsonObject) => void;
}

/** For a card's menu: the user's presets for its effect, and a way to add one. */
export function EffectPresetItems({ effect: { type, params }, setParams }: EffectPresetItemsProps): JSX.Element {
  const save = (): Promise<void> =>
    withPresets(({ askToSave }) => askToSave({ chain: newChain([newEffect(type, { params })]), isEffect: true }));
  return (
    <>
      {savedPresets.value.map((preset) => {
        const saved = effectOf(preset);
        if (saved?.type !== type) return null;
        return (
          <MenuItem key={preset.id} icon={Bookmark} onClick={() => setParams(saved.params)}>
            <span class="one-line">{preset.chain.name}</span>
          </MenuItem>
        );
      })}
      <MenuItem icon={BookmarkPlus} onClick={save}>
        Save these settings
      </MenuItem>
    </>
  );
}
