import { signal, useSignal, useSignalEffect } from '@preact/signals';
import { proxy } from 'comlink';
import type { JSX } from 'preact';
import { library } from '@/audio/library';
import { startDrag } from '../controls/pointer-drag';
import { Canvas } from '../graphs/canvas';
import { translucent } from '../graphs/palette';
import type { Surface } from '../graphs/pen';
import { player } from '../state/audio';
import { currentInfo, readableTrack } from '../state/track-info';
import { formatClock } from './clock';

const BAR_PX = 3;
/** The scan waits, so that the start of a track has the disk and the processor to itself. */
const SCAN_DELAY_MS = 400;
const KEY_SECONDS: Readonly<Record<string, number>> = {
  ArrowLeft: -5,
  ArrowDown: -5,
  ArrowRight: 5,
  ArrowUp: 5,
  PageDown: -30,
  PageUp: 30,
  Home: -Infinity,
};

function drawWaveform(
  { context, width, height, palette }: Surface,
  levels: Float32Array | undefined,
  played: number,
): void {
  const count = Math.floor(width / BAR_PX);
  const loudest = levels?.reduce((most, level) => Math.max(most, level), 1e-4) ?? 1;
  for (let bar = 0; bar < count; bar++) {
    const from = Math.floor((bar / count) * (levels?.length ?? 0));
    const level = Math.max(0, ...(levels?.subarray(from, Math.ceil(((bar + 1) / count) * levels.length)) ?? []));
    const size = Math.max(2, (level / loudest) * height);
    context.fillStyle = (bar + 0.5) / count <= played ? palette.accent : translucent(palette.muted, 0.4);
    context.fillRect((bar * width) / count, (height - size) / 2, BAR_PX - 1, size);
  }
}

/** Shared, since a dialog may show a second bar, and a second scan would end the first. */
const levels = signal<Float32Array | undefined>(undefined);
let scannedTrack: unknown;

export function SeekBar(): JSX.Element {
  /** Where the pointer holds the position, before it lets go. */
  const held = useSignal<number | undefined>(undefined);
  const length = currentInfo.value?.seconds ?? 0;
  const seconds = Math.min(length || Infinity, held.value ?? player.seconds.value);
  const loop = player.loop.value;

  useSignalEffect(() => {
    const track = readableTrack.value;
    if (track === scannedTrack) return;
    scannedTrack = track;
    levels.value = undefined;
    if (!track?.source) return;
    const { source, from, to } = track;
    const show = (scanned: Float32Array): void => {
      if (readableTrack.peek() === track) levels.value = scanned;
    };
    // Without a waveform the bar still works, and the player reports a broken file.
    setTimeout(() => {
      if (scannedTrack !== track) return;
      library()
        .waveform(source, from, to, proxy(show))
        .catch(() => undefined);
    }, SCAN_DELAY_MS);
  });

  const onPointerDown = (press: PointerEvent): void => {
    const { left, width } = (press.currentTarget as Element).getBoundingClientRect();
    const at = (dx: number): number => Math.max(0, Math.min(1, (press.clientX + dx - left) / width)) * length;
    startDrag(press, {
      onMove(dx) {
        held.value = at(dx);
      },
      onEnd() {
        player.seek(held.peek() ?? at(0));
        held.value = undefined;
      },
      onClick: () => player.seek(at(0)),
    });
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    if (!(event.key in KEY_SECONDS) || event.altKey || event.ctrlKey || event.metaKey) return;
    event.preventDefault();
    player.seek(Math.min(length, seconds + KEY_SECONDS[event.key]));
  };

  const scanned = levels.value;
  return (
    <div class="seek">
      <span class="muted">{formatClock(seconds)}</span>
      <div
        class="seek-bar"
        role="slider"
        tabIndex={length ? 0 : -1}
        aria-label="Position"
        aria-disabled={!length}
        aria-valuemin={0}
        aria-valuemax={Math.ceil(length)}
        aria-valuenow={Math.floor(seconds)}
        aria-valuetext={`${formatClock(seconds)} of ${formatClock(length)}`}
        {...(length ? { onPointerDown, onKeyDown } : {})}
      >
        {loop && (
          <div
            class="seek-loop"
            style={{ left: `${(100 * loop.from) / length}%`, right: `${100 - (100 * loop.to) / length}%` }}
          />
        )}
        <Canvas draw={(surface) => drawWaveform(surface, scanned, seconds / length)} />
      </div>
      <span class="muted">{formatClock(length)}</span>
    </div>
  );
}
