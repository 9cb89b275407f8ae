import { Unplug } from 'lucide-preact';
import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { Values } from '@/plugin';
import { Button, Controls, formatDb, Row, Split, Stack, useChannelCount, useEditor, useValues } from '@/ui/kit';
import { CHANNEL_NAMES } from '../channel-names';
import { params } from './plugin';
import './view.css';

type Connection = Values<typeof params>['connections'][number];
type Cell = Pick<Connection, 'from' | 'to'>;

const shortName = (channel: number): string => ['L', 'R'][channel - 1] ?? String(channel);
const nameOf = ({ from, to }: Cell): string => `${CHANNEL_NAMES[from - 1]} to ${CHANNEL_NAMES[to - 1]}`;
const describe = ({ gain, invert }: Connection): string => `${formatDb(gain)}${invert ? ', inverted' : ''}`;

/** Ø is the usual sign for inverted polarity. */
function cellText({ gain, invert }: Connection): string {
  return `${invert ? 'Ø' : ''}${gain === 0 ? '' : formatDb(gain, 0).replace(' dB', '')}` || '●';
}

export default function MatrixView(): JSX.Element {
  const { size, connections } = useValues(params);
  const channelCount = useChannelCount();
  const editor = useEditor();
  const [chosen, choose] = useState<Cell>();
  const list = params.refs.connections;
  const channels = Array.from({ length: size }, (_, c) => c + 1);
  const positionOf = (cell?: Cell): number =>
    connections.findIndex(({ from, to }) => from === cell?.from && to === cell.to && Math.max(from, to) <= size);
  const selected = positionOf(chosen);

  const drawCell = (cell: Cell): JSX.Element => {
    const position = positionOf(cell);
    const connection: Connection | undefined = connections[position];
    const isSelected = position >= 0 && position === selected;
    const press = (): void => {
      if (!connection) editor.add(list, cell);
      else if (isSelected) editor.remove(list, position);
      choose(cell);
    };
    return (
      <td key={cell.to}>
        <button
          type="button"
          aria-label={nameOf(cell)}
          aria-description={connection && describe(connection)}
          aria-pressed={position >= 0}
          data-selected={isSelected || undefined}
          data-inverted={connection?.invert || undefined}
          data-absent={Math.max(cell.from, cell.to) > channelCount || undefined}
          onClick={press}
        >
          {connection && cellText(connection)}
        </button>
      </td>
    );
  };

  return (
    <Split share={size > 4 ? 0.55 : 0.36}>
      <div class="matrix-grid">
        <table aria-label="Connections">
          <thead>
            <tr>
              <td />
              {channels.map((to) => (
                <th key={to} scope="col">
                  {size > 4 ? shortName(to) : `To ${shortName(to)}`}
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {channels.map((from) => (
              <tr key={from}>
                <th scope="row">From {shortName(from)}</th>
                {channels.map((to) => drawCell({ from, to }))}
              </tr>
            ))}
          </tbody>
        </table>
      </div>
      <Stack>
        <Controls of={[params.refs.size]} />
        {selected < 0 ? (
          <p class="muted">Press a square to connect or adjust it, and again to disconnect.</p>
        ) : (
          <>
            <Row>
              <strong>{nameOf(connections[selected])}</strong>
              <Button class="at-end" icon={Unplug} onClick={() => editor.remove(list, selected)}>
                Disconnect
              </Button>
            </Row>
            <Controls of={[list.items[selected].gain, list.items[selected].invert]} />
          </>
        )}
        {size > channelCount && (
          <p class="muted">The hatched squares need more channels than the {channelCount} in use.</p>
        )}
      </Stack>
    </Split>
  );
}
