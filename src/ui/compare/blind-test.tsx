import { signal } from '@preact/signals';
import { Check, X } from 'lucide-preact';
import type { JSX } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import type { Side } from '@/storage/chain-records';
import { Button } from '../controls/button';
import { Dialog, Field } from '../controls/dialog';
import { Select } from '../controls/pickers';
import { isSounding, play } from '../state/audio';
import { chains } from '../state/chain';
import { isSameChain } from '../state/session';
import { drawSides, rightAnswersNeeded, verdictOn } from './abx';
import { SIDE_NAMES } from './actions';
import { BlindTrials, type Trial } from './blind-trials';
import './compare.css';

const LENGTHS = [5, 8, 10, 12, 16, 20, 30].map((value) => ({ value, label: `${value} trials` }));

const trialCount = signal(16);

function Introduction({ start }: { readonly start: () => void }): JSX.Element {
  const count = trialCount.value;
  const setCount = (value: number): void => {
    trialCount.value = value;
  };
  return (
    <>
      <p>
        Can you really tell A from B? In each trial X is one of the two, drawn at random. Switch as often as you like,
        then say which it is. Both are equally loud and in step, and you see your score only at the end.
      </p>
      {isSameChain(chains.value[0], chains.value[1]) && (
        <p class="warning">A and B are the same chain. Change one of them first, or there is nothing to hear.</p>
      )}
      <Field label="Length" hint={`It takes ${rightAnswersNeeded(count)} right to count.`}>
        <Select label="Length" options={LENGTHS} value={count} set={setCount} />
      </Field>
      <Button primary onClick={start}>
        Start the test
      </Button>
    </>
  );
}

function Result({ trials, again }: { readonly trials: readonly Trial[]; readonly again: () => void }): JSX.Element {
  const element = useRef<HTMLDivElement>(null);
  const right = trials.filter(({ truth, answer }) => truth === answer).length;
  const { isHeard, headline, explanation } = verdictOn(right, trials.length);
  useLayoutEffect(() => element.current?.focus(), []);
  return (
    <>
      <div ref={element} class="stack blind-result" role="status" tabIndex={-1} data-heard={isHeard || undefined}>
        <p class="score">
          {right} of {trials.length} right
        </p>
        <strong>{headline}</strong>
        <p class="muted">{explanation}</p>
      </div>
      <ol class="blind-answers" aria-label="What X was">
        {trials.map(({ truth, answer }, index) => (
          <li key={index} data-right={truth === answer || undefined}>
            {SIDE_NAMES[truth]}
            {truth === answer ? <Check size={13} /> : <X size={13} />}
            <span class="unseen">{truth === answer ? ', right' : ', wrong'}</span>
          </li>
        ))}
      </ol>
      <Button onClick={again}>Test again</Button>
    </>
  );
}

export default function BlindTest(): JSX.Element {
  const [{ draws, trials }, setStage] = useState<{ draws?: readonly Side[]; trials?: readonly Trial[] }>({});
  const start = (): void => {
    if (!isSounding.peek()) void play();
    setStage({ draws: drawSides(trialCount.peek()) });
  };
  // A drop or a paste can still replace a chain, and the answers so far were about the old one.
  useLayoutEffect(() => setStage((stage) => (stage.draws ? {} : stage)), [chains.value]);
  return (
    <Dialog title="Blind test">
      {trials && <Result trials={trials} again={() => setStage({})} />}
      {draws && <BlindTrials draws={draws} finish={(trials) => setStage({ trials })} />}
      {!(trials || draws) && <Introduction start={start} />}
    </Dialog>
  );
}
