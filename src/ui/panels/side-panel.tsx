import type { JSX } from 'preact';
import { player } from '../state/audio';
import { showPanel, sidePanel } from '../state/layout';
import { Presets } from './presets';
import { QueuePanel } from './queue';

export function SidePanel(): JSX.Element {
  const count = player.queue.tracks.value.length;
  const isQueue = sidePanel.value === 'queue';
  return (
    <aside class="panel side-panel" aria-label="Queue and presets">
      <div class="side-tabs wide-only">
        <button type="button" aria-pressed={isQueue} onClick={() => showPanel('queue')}>
          Queue {count > 0 && <span class="muted">{count.toLocaleString()}</span>}
        </button>
        <button type="button" aria-pressed={!isQueue} onClick={() => showPanel('presets')}>
          Presets
        </button>
      </div>
      {isQueue ? <QueuePanel /> : <Presets />}
    </aside>
  );
}
