import './presets.css';
import { useComputed } from '@preact/signals';
import { Ellipsis, FileDown, Pencil, Speaker, Trash2 } from 'lucide-preact';
import type { JSX } from 'preact';
import { effectOf } from '@/formats/preset';
import type { SavedPreset } from '@/storage/preset-records';
import { Menu, MenuItem } from '../controls/menu';
import { ListButton } from '../panels/list-button';
import { describePreset } from '../panels/summary';
import { chain } from '../state/chain';
import { withPresets } from '../state/presets';
import { useDeviceMatcher } from './devices';

type Action = 'openPreset' | 'askToChange' | 'exportPreset' | 'deletePreset';

/** The row is about to go, and the focus must not go with it. */
function focusNeighbour(): void {
  const row = document.activeElement?.closest('.preset-row');
  const rows = [...document.querySelectorAll('.preset-row')];
  const index = row ? rows.indexOf(row) : -1;
  const next = rows[index + 1] ?? rows[index - 1];
  (next?.querySelector('button') ?? document.querySelector<HTMLElement>('.presets .panel-bar button'))?.focus();
}

function Row({ preset, openName }: { readonly preset: SavedPreset; readonly openName: string }): JSX.Element {
  const { name } = preset.chain;
  const isEffect = effectOf(preset) !== undefined;
  const act = (action: Action) => () => withPresets((actions) => actions[action](preset));
  return (
    <div class="preset-row">
      <ListButton
        name={name}
        label={isEffect ? `Add ${name}` : name}
        detail={describePreset(preset)}
        isCurrent={!isEffect && name === openName}
        onClick={act('openPreset')}
      />
      <Menu icon={Ellipsis} label={`More for the preset ${name}`}>
        <MenuItem icon={Pencil} onClick={act('askToChange')}>
          Rename
        </MenuItem>
        {!isEffect && (
          <MenuItem icon={Speaker} onClick={act('askToChange')}>
            Tie to an output device
          </MenuItem>
        )}
        <MenuItem icon={FileDown} onClick={act('exportPreset')}>
          Save as a file
        </MenuItem>
        <hr />
        <MenuItem icon={Trash2} onClick={() => [focusNeighbour(), act('deletePreset')()]}>
          Delete
        </MenuItem>
      </Menu>
    </div>
  );
}

export function SavedShelves({ presets }: { readonly presets: readonly SavedPreset[] }): JSX.Element {
  const isForDevice = useDeviceMatcher();
  const openName = useComputed(() => chain.value.name).value;
  const chains = presets.filter((preset) => !effectOf(preset));
  const shelves = {
    'For this device': chains.filter(isForDevice),
    'Your chains': chains.filter((preset) => !isForDevice(preset)),
    'Your effects': presets.filter(effectOf),
  };
  return (
    <>
      {Object.entries(shelves).map(
        ([title, shown]) =>
          shown.length > 0 && (
            <div key={title} class="shelf">
              <h2>{title}</h2>
              {shown.map((preset) => (
                <Row key={preset.id} preset={preset} openName={openName} />
              ))}
            </div>
          ),
      )}
    </>
  );
}
