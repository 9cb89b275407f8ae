import { useSignal } from '@preact/signals';
import { OUTPUT_ID } from '@worklet/messages';
import type { JSX } from 'preact';
import { useEffect, useRef } from 'preact/hooks';
import { gainToDb } from '@/dsp/decibels';
import { sound } from '../state/audio';
import { settings } from '../state/settings';

const FLOOR_DB = -54;
const FALL_DB_PER_MS = 0.024;

/** The peak level of each output. The clip light stays on until it is pressed. */
export function OutputMeter(): JSX.Element {
  const bars = useRef<HTMLDivElement>(null);
  const hasClipped = useSignal(false);
  const channelCount = sound.channelCount.value;

  useEffect(() => {
    const levelsDb = new Float32Array(channelCount).fill(FLOOR_DB);
    let shownAt = 0;
    return sound.measurements.listen(OUTPUT_ID, (numbers) => {
      const now = performance.now();
      for (const [channel, bar] of [...(bars.current?.querySelectorAll('i') ?? [])].entries()) {
        const peak = numbers[(channel * numbers.length) / channelCount];
        if (peak > 1) hasClipped.value = true;
        levelsDb[channel] = Math.max(FLOOR_DB, levelsDb[channel] - FALL_DB_PER_MS * (now - shownAt), gainToDb(peak));
        bar.style.clipPath = `inset(0 ${(100 * levelsDb[channel]) / FLOOR_DB}% 0 0)`;
      }
      shownAt = now;
    });
  }, [channelCount, hasClipped]);

  const outcome = settings.value.isLimited ? 'the safety limiter held it down' : 'it clipped';
  const label = hasClipped.value
    ? `The output went over full scale, and ${outcome}. Press to clear.`
    : 'Clip light: off';
  const clear = (): void => {
    hasClipped.value = false;
  };
  return (
    <div class="output-meter">
      <div ref={bars} class="meter-bars" role="img" aria-label="Output level">
        {Array.from({ length: channelCount }, (_, channel) => (
          <span key={channel}>
            <i />
          </span>
        ))}
      </div>
      <button
        type="button"
        class="clip-light"
        aria-label={label}
        title={label}
        data-lit={hasClipped.value || undefined}
        onClick={clear}
      />
    </div>
  );
}
