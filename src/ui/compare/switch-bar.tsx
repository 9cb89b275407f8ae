import { useSignal } from '@preact/signals';
import { MATCH_ID } from '@worklet/messages';
import { ArrowLeftRight, Copy, Diff, EyeOff, X } from 'lucide-preact';
import type { JSX } from 'preact';
import { useEffect, useId } from 'preact/hooks';
import { Button, IconButton } from '../controls/button';
import { Toggle } from '../controls/pickers';
import { isSounding, sound } from '../state/audio';
import { chains, isBypassed, isComparing, otherSide, side } from '../state/chain';
import { listening, matchesChains } from '../state/listening';
import {
  copyToOther,
  endComparing,
  hear,
  openBlindTest,
  SIDE_NAMES,
  swap,
  toggleDifference,
  toggleMatchedBypass,
} from './actions';
import { DRY, offsetText } from './offset-text';
import './compare.css';

/** A figure that changed with every display frame could not be read. */
const READING_MS = 250;

function Offset(): JSX.Element {
  const factors = useSignal([Number.NaN, Number.NaN, Number.NaN]);
  useEffect(() => {
    let shownAt = 0;
    return sound.measurements.listen(MATCH_ID, (numbers) => {
      if (performance.now() - shownAt < READING_MS) return;
      shownAt = performance.now();
      factors.value = [...numbers];
    });
  }, [factors]);
  const isWaiting = !isSounding.value && factors.value.every(Number.isNaN);
  const isOfChains = isComparing.value && !isBypassed.value;
  return (
    <p
      class="offset muted one-line"
      title="Whatever is louder is turned down to the quietest of the chains and the bypass."
    >
      {isWaiting
        ? 'Waiting for music'
        : offsetText(factors.value, isOfChains ? [0, 1] : [side.value, DRY], isComparing.value)}
    </p>
  );
}

function Sides(): JSX.Element {
  return (
    <div class="sides">
      {([0, 1] as const).map((at) => (
        <button
          key={at}
          type="button"
          aria-label={`Chain ${SIDE_NAMES[at]}`}
          title={`Hear and edit ${chains.value[at].name || `chain ${SIDE_NAMES[at]}`} (A switches)`}
          aria-pressed={side.value === at}
          data-side={SIDE_NAMES[at]}
          data-unheard={listening.value.hearing !== 'chain' || undefined}
          onClick={() => hear(at)}
        >
          {SIDE_NAMES[at]}
        </button>
      ))}
    </div>
  );
}

function ChainSwitches(): JSX.Element {
  const id = useId();
  const setMatched = (isMatched: boolean): void => {
    matchesChains.value = isMatched;
  };
  return (
    <>
      <Sides />
      <IconButton
        icon={Copy}
        label={`Copy ${SIDE_NAMES[side.value]} to ${SIDE_NAMES[otherSide.value]}`}
        onClick={copyToOther}
      />
      <IconButton icon={ArrowLeftRight} label="Swap A and B" onClick={swap} />
      <div class="matching">
        <Toggle id={id} label="Match loudness" value={matchesChains.value} set={setMatched} />
        <label for={id}>Match loudness</label>
        {matchesChains.value && <Offset />}
      </div>
      <Button
        icon={Diff}
        title="Listen to the difference: A minus B (D)"
        pressed={listening.value.hearing === 'difference'}
        onClick={toggleDifference}
      >
        Difference
      </Button>
      <Button icon={EyeOff} title="Blind test: can you tell A from B?" onClick={openBlindTest}>
        Blind test
      </Button>
      <IconButton icon={X} label="End the comparison" onClick={endComparing} />
    </>
  );
}

function BypassSwitches(): JSX.Element {
  return (
    <>
      <div class="matching alone">
        <span>Matched bypass</span>
        <Offset />
      </div>
      <IconButton icon={X} label="Stop matching the bypass" onClick={toggleMatchedBypass} />
    </>
  );
}

export default function SwitchBar(): JSX.Element {
  return (
    <section class="compare-part switch-bar" aria-label="Comparison">
      {isComparing.value ? <ChainSwitches /> : <BypassSwitches />}
    </section>
  );
}
