import { ChevronDown } from 'lucide-preact';
import type { ComponentChildren, JSX } from 'preact';
import type { ParamRef } from '@/plugin';
import { Controls, flagCodec, Stack, useUiState } from '@/ui/kit';
import type { TransientRamps } from './transient-stage';

interface TransientControlsProps {
  readonly refs: Readonly<Record<keyof TransientRamps, ParamRef>>;
  /** Further controls that are always in sight. */
  readonly children: ComponentChildren;
}

/** The gains, with the detector's times folded away: few listeners need them. */
export function TransientControls({ refs, children }: TransientControlsProps): JSX.Element {
  const [isOpen, setOpen] = useUiState('timing', flagCodec(false));
  return (
    <Stack>
      <Controls of={[refs.attack, refs.sustain, refs.threshold, refs.output]}>
        {children}
        <button type="button" class="fold" aria-expanded={isOpen} onClick={() => setOpen(!isOpen)}>
          <ChevronDown size={14} />
          Timing
        </button>
      </Controls>
      {isOpen && <Controls of={[refs.fastRise, refs.slowRise, refs.fastFall, refs.slowFall, refs.smoothing]} />}
    </Stack>
  );
}
