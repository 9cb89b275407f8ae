import { FolderOpen, type LucideIcon, Music, Sparkles } from 'lucide-preact';
import type { JSX } from 'preact';
import { Logo } from '../shell/logo';
import { playDemo, player } from '../state/audio';
import { chain } from '../state/chain';
import { showPanel } from '../state/layout';
import { pickFiles } from '../state/pick-files';
import { openFactoryChain, STARTER_CHAIN } from '../state/presets';

function hearDemo(): void {
  // With no effects there would be nothing to see or to try.
  if (chain.peek().items.length === 0) void openFactoryChain(STARTER_CHAIN);
  void playDemo();
}

function showPresets(): void {
  showPanel('presets');
  requestAnimationFrame(() =>
    document.querySelector<HTMLElement>('.presets .list-button')?.focus({ focusVisible: true }),
  );
}

const canDrop = !matchMedia('(pointer: coarse)').matches;

const WAYS: readonly { icon: LucideIcon; title: string; text: string; run: () => void }[] = [
  {
    icon: FolderOpen,
    title: 'Open music',
    text: canDrop ? 'Or drop files and folders anywhere' : 'From the files on this device',
    run: () => void pickFiles(),
  },
  { icon: Music, title: 'Hear the demo', text: 'A short piece, with an EQ to try', run: hearDemo },
  {
    icon: Sparkles,
    title: 'Pick a preset',
    text: canDrop ? 'Or drop an AutoEq file' : 'A chain that is ready to use',
    run: showPresets,
  },
];

/** What an empty chain shows. */
export function Welcome(): JSX.Element {
  const hasMusic = player.queue.tracks.value.length > 0;
  return (
    <div class="welcome">
      <Logo size={56} />
      <h2 tabIndex={-1}>{hasMusic ? 'Your music, untouched so far' : 'Shape the sound of your music'}</h2>
      <p class="muted">
        {hasMusic
          ? 'Add an effect from the list, or start from a preset.'
          : 'Run it through a chain of effects and watch what they do. Nothing leaves your device.'}
      </p>
      <div class="ways">
        {WAYS.map(({ icon: Icon, title, text, run }) => (
          <button key={title} type="button" onClick={run}>
            <Icon size={22} />
            <strong>{title}</strong>
            <span class="muted">{text}</span>
          </button>
        ))}
      </div>
    </div>
  );
}
