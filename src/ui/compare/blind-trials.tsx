import type { JSX } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import type { Side } from '@/storage/chain-records';
import { keysOf } from '../commands/keys';
import { Button } from '../controls/button';
import { useLatest } from '../kit/hooks';
import { LoopButton } from '../player/loop-button';
import { SeekBar } from '../player/seek-bar';
import { isSounding, live, togglePlay } from '../state/audio';
import { blindChoice } from '../state/listening';
import { SIDE_NAMES } from './actions';

const SAMPLES = ['A', 'X', 'B'] as const;
type Sample = (typeof SAMPLES)[number];

export interface Trial {
  readonly truth: Side;
  readonly answer: Side;
}

interface TrialsProps {
  /** What X is in each trial. It goes to the worklet, and never into the page. */
  readonly draws: readonly Side[];
  readonly finish: (trials: readonly Trial[]) => void;
}

/** Every switch dips, so the way from A to an X that is A sounds like any other. */
function switchTo(chain: Side): void {
  blindChoice.value = { chain, dips: (blindChoice.peek()?.dips ?? 0) + 1 };
}

export function BlindTrials({ draws, finish }: TrialsProps): JSX.Element {
  const element = useRef<HTMLDivElement>(null);
  const [trials, setTrials] = useState<readonly Trial[]>([]);
  const [heard, setHeard] = useState<Sample>('A');
  const [hasHeardX, setHeardX] = useState(false);
  const truth = draws[trials.length];

  const hear = (sample: Sample): void => {
    switchTo(sample === 'X' ? truth : sample === 'A' ? 0 : 1);
    setHeard(sample);
    if (sample === 'X') setHeardX(true);
  };
  const answer = (side: Side): void => {
    if (!hasHeardX) return;
    const done = [...trials, { truth, answer: side }];
    if (done.length === draws.length) finish(done);
    else setTrials(done);
    setHeardX(false);
  };
  const keys = useLatest<Record<string, () => void>>({
    ...Object.fromEntries(SAMPLES.map((sample) => [sample, () => hear(sample)])),
    1: () => answer(0),
    2: () => answer(1),
  });

  useLayoutEffect(() => {
    keys.current.A();
    element.current?.querySelector<HTMLElement>('[data-side=X]')?.focus();
  }, [keys, trials]);
  useLayoutEffect(() => {
    const dialog = element.current?.closest('dialog');
    const onKeyDown = (event: KeyboardEvent): void => void (event.repeat || keys.current[keysOf(event)]?.());
    addEventListener('keydown', onKeyDown);
    // A stray click beside the dialog must not throw the answers away.
    dialog?.setAttribute('closedby', 'closerequest');
    return () => {
      removeEventListener('keydown', onKeyDown);
      dialog?.setAttribute('closedby', 'any');
      blindChoice.value = undefined;
    };
  }, [keys]);

  return (
    <div ref={element} class="stack blind-trials">
      <p role="status">
        Trial {trials.length + 1} of {draws.length}
      </p>
      <progress class="progress" aria-label="Trials done" max={draws.length} value={trials.length} />
      <div class="sides large">
        {SAMPLES.map((sample) => (
          <button
            key={sample}
            type="button"
            aria-label={`Hear ${sample}`}
            aria-pressed={heard === sample}
            data-side={sample}
            onClick={() => hear(sample)}
          >
            {sample}
          </button>
        ))}
      </div>
      <div class="side-by-side">
        {([0, 1] as const).map((side) => (
          <Button key={side} disabled={!hasHeardX} onClick={() => answer(side)}>
            X is {SIDE_NAMES[side]}
          </Button>
        ))}
      </div>
      <p class="muted not-on-phone">The keys A, X and B switch. 1 answers A, and 2 answers B.</p>
      <div class="blind-music">
        {!live.current.value && <SeekBar />}
        {!live.current.value && <LoopButton />}
        <Button onClick={togglePlay}>{isSounding.value ? 'Stop the music' : 'Start the music'}</Button>
      </div>
    </div>
  );
}
