import { ListMusic, type LucideIcon, Plus, SlidersHorizontal, Sparkles } from 'lucide-preact';
import type { JSX } from 'preact';
import { ChainPanel } from '../chain/chain-panel';
import { Notices } from '../controls/notices';
import { EffectList } from '../panels/effect-list';
import { SidePanel } from '../panels/side-panel';
import { Transport } from '../player/transport';
import { dialog, type Panel, panel, showPanel } from '../state/layout';
import { isDraggingFiles } from './page-events';
import { TopBar } from './top-bar';

const TABS: readonly [Panel, string, LucideIcon][] = [
  ['chain', 'Chain', SlidersHorizontal],
  ['effects', 'Effects', Plus],
  ['queue', 'Queue', ListMusic],
  ['presets', 'Presets', Sparkles],
];

export function App(): JSX.Element {
  const OpenDialog = dialog.value;
  return (
    <div class="app" data-panel={panel.value}>
      <TopBar />
      <EffectList />
      <ChainPanel />
      <SidePanel />
      <Notices />
      <Transport />
      <nav class="bottom-tabs narrow-only">
        {TABS.map(([name, label, Icon]) => (
          <button key={name} type="button" aria-pressed={panel.value === name} onClick={() => showPanel(name)}>
            <Icon size={19} />
            {label}
          </button>
        ))}
      </nav>
      {isDraggingFiles.value && (
        <div class="drop-hint">
          <p>Drop music, a folder, a preset or an EQ file</p>
        </div>
      )}
      {OpenDialog && <OpenDialog />}
    </div>
  );
}
