import { ChevronsDownUp, CopyPlus, Ellipsis, Group, Headphones, Power, Split, Trash2, Ungroup, X } from 'lucide-preact';
import type { JSX } from 'preact';
import { findItem } from '@/chain';
import { Button, IconButton } from '../controls/button';
import { Menu } from '../controls/menu';
import { focusCard, selectedIds } from '../state/cards';
import { chain, soloId } from '../state/chain';
import { ActionItem } from './action-item';
import { deselect, duplicate, group, remove, solo } from './actions';
import { announcement } from './apply';
import { ArrangeRow } from './card-menu';
import { nameOf } from './names';

/** What stays in sight under the cards: a solo, and what can be done with a selection. */
export function ChainStatus(): JSX.Element {
  return (
    <>
      <SoloBar />
      <SelectionBar />
      <p class="unseen" aria-live="polite">
        {announcement}
      </p>
    </>
  );
}

function SoloBar(): JSX.Element | null {
  const item = soloId.value === undefined ? undefined : findItem(chain.value, soloId.value);
  if (!item) return null;
  const end = (): void => {
    solo([item.id]);
    focusCard(item.id);
  };
  return (
    <div class="status-bar solo-bar">
      <Headphones size={16} />
      <p class="one-line">Only {nameOf(item)} is heard</p>
      <Button onClick={end}>End solo</Button>
    </div>
  );
}

function SelectionBar(): JSX.Element | null {
  const ids = selectedIds.value;
  if (ids.length === 0) return null;
  return (
    <div class="status-bar selection-bar">
      <p class="one-line">{ids.length} selected</p>
      <Button icon={Group} onClick={() => group(ids)}>
        Group
      </Button>
      <Button icon={CopyPlus} onClick={() => duplicate(ids)}>
        Duplicate
      </Button>
      <Button icon={Trash2} onClick={() => remove(ids)}>
        Remove
      </Button>
      <Menu icon={Ellipsis} label="More for the selection">
        <ArrangeRow ids={ids} />
        <hr />
        <ActionItem ids={ids} action="runInParallel" icon={Split} />
        <ActionItem ids={ids} action="switchOnOff" icon={Power} />
        <ActionItem ids={ids} action="fold" icon={ChevronsDownUp} />
        <ActionItem ids={ids} action="dissolve" icon={Ungroup} />
      </Menu>
      <IconButton icon={X} label="Select none" onClick={deselect} />
    </div>
  );
}
