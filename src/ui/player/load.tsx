// How hard the audio thread works, and whether it has fallen behind.

import { useSignal } from '@preact/signals';
import { LOAD_ID } from '@worklet/messages';
import { TriangleAlert } from 'lucide-preact';
import type { JSX } from 'preact';
import { useEffect } from 'preact/hooks';
import { Menu, MenuItem } from '../controls/menu';
import { isSounding, sound } from '../state/audio';
import { changeSettings, settings } from '../state/settings';
import { counted } from '../words';

/** The worklet's clock is coarse, so a reading needs many blocks. */
const READING_SECONDS = 2;
const HEAVY_PERCENT = 70;
const POLL_MS = 1000;

interface CountingContext {
  readonly playbackStats?: { readonly underrunEvents: number };
}

export function Load(): JSX.Element | null {
  const percent = useSignal<number | undefined>(undefined);
  const isOn = isSounding.value;
  useEffect(() => {
    if (!isOn) return;
    let [busyMs, seconds] = [0, 0];
    return sound.measurements.listen(LOAD_ID, ([ms, frames]) => {
      busyMs += ms;
      seconds += frames / sound.sampleRate.peek();
      if (seconds < READING_SECONDS) return;
      percent.value = busyMs / seconds / 10;
      [busyMs, seconds] = [0, 0];
    });
  }, [isOn, percent]);
  if (!isOn || percent.value === undefined) return null;
  return (
    <p
      class={`load ${percent.value < HEAVY_PERCENT ? 'muted' : 'warning'}`}
      title="The share of its time that the audio thread is busy"
    >
      Load {percent.value < 1 ? '<1' : Math.round(percent.value)} %
    </p>
  );
}

/** Shows nothing until there are some, nor in a browser that does not count them. */
export function Dropouts(): JSX.Element | null {
  const count = useSignal(0);
  const context = sound.rig.value?.context as CountingContext | undefined;
  const isOn = isSounding.value;
  const clear = (): void => {
    count.value = 0;
  };
  useEffect(clear, [context]);
  useEffect(() => {
    if (!isOn || !context?.playbackStats) return;
    // Counting starts at the first poll: what a device drops as it starts up is not heard.
    let known: number | undefined;
    const timer = setInterval(() => {
      const total = context.playbackStats?.underrunEvents ?? 0;
      count.value += total - (known ?? total);
      known = total;
    }, POLL_MS);
    return () => clearInterval(timer);
  }, [context, isOn, count]);
  if (count.value === 0) return null;

  const label = counted(count.value, 'dropout');
  const canGrow = settings.value.buffer !== 'safest';
  return (
    <div class="dropouts">
      <Menu icon={TriangleAlert} label={label} text={label}>
        <p class="menu-text">
          The sound was not ready in time.{' '}
          {canGrow
            ? 'A longer buffer, here or in Settings, usually cures that.'
            : 'The buffer is at its longest: try fewer effects, a lower sample rate, or closing other programs.'}
        </p>
        {canGrow && <MenuItem onClick={() => changeSettings({ buffer: 'safest' })}>Use the long buffer</MenuItem>}
        <MenuItem onClick={clear}>Reset the count</MenuItem>
      </Menu>
    </div>
  );
}
