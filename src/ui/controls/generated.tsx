// Controls made from a parameter table.

import { ChevronDown, Plus, Trash2 } from 'lucide-preact';
import type { ComponentChildren, JSX } from 'preact';
import type { GroupRef, ListRef, Ref } from '@/params';
import { useEditor, useFlatValues } from '../kit/hooks';
import { useHost } from '../kit/host';
import { flagCodec, positionCodec, useUiState } from '../kit/ui-state';
import { IconButton } from './button';
import { Row, Stack, Tabs } from './layout';
import { Control } from './param-controls';

interface ControlsProps {
  /** Parameters, groups and lists: a list of refs, or an object of them such as `params.refs`. */
  readonly of?: readonly Ref[] | Readonly<Record<string, Ref>>;
  /** Further controls for the same grid. */
  readonly children?: ComponentChildren;
}

/** Lays controls out in a grid that fits the space. */
export function Controls({ of = [], children }: ControlsProps): JSX.Element {
  return (
    <div class="controls">
      {Object.values<Ref>(of).map((ref) => {
        const key = ref.path.join('.');
        if (ref.kind === 'param') return <Control key={key} param={ref} />;
        return ref.kind === 'group' ? <GroupControls key={key} group={ref} /> : <ListControls key={key} list={ref} />;
      })}
      {children}
    </div>
  );
}

/** The view of an effect that has none of its own. */
export function GeneratedControls(): JSX.Element {
  const { params, description } = useHost().plugin;
  return params.indexed.length > 0 ? <Controls of={params.refs} /> : <p class="muted">{description}</p>;
}

function GroupControls({ group }: { readonly group: GroupRef }): JSX.Element {
  const [isOpen, setOpen] = useUiState(`open:${group.path.join('.')}`, flagCodec(true));
  return (
    <div class="full-row">
      <button
        type="button"
        class="fold"
        title={group.info.hint}
        aria-expanded={isOpen}
        onClick={() => setOpen(!isOpen)}
      >
        <ChevronDown size={14} />
        {group.info.label}
      </button>
      {isOpen && <Controls of={group.refs} />}
    </div>
  );
}

function ListControls({ list }: { readonly list: ListRef }): JSX.Element {
  const { label, itemLabels, minCount } = list.info;
  const editor = useEditor();
  const count = useFlatValues()[list.index] as number;
  const [wanted, select] = useUiState(`item:${list.path.join('.')}`, positionCodec);
  const selected = Math.min(wanted, count - 1);
  const labels = Array.from({ length: count }, (_, position) => itemLabels?.[position] ?? String(position + 1));
  const add = (): void => {
    editor.add(list, {});
    select(count);
  };
  return (
    <div class="full-row">
      <Stack>
        <Row>
          <Tabs label={label} labels={labels} selected={selected} select={select} />
          {count < list.items.length && <IconButton icon={Plus} label={`Add ${label.toLowerCase()}`} onClick={add} />}
          {count > minCount && (
            <IconButton
              icon={Trash2}
              label={`Remove ${label.toLowerCase()}`}
              onClick={() => editor.remove(list, selected)}
            />
          )}
        </Row>
        {count > 0 && <Controls of={list.items[selected]} />}
      </Stack>
    </div>
  );
}
