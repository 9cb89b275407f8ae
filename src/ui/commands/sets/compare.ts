import {
  copyToOther,
  hear,
  openBlindTest,
  SIDE_NAMES,
  swap,
  toggleComparing,
  toggleDifference,
  toggleMatchedBypass,
  toggleResponse,
} from '@/ui/compare/actions';
import { isComparing, otherSide, side } from '@/ui/state/chain';
import type { CommandSet } from '../command';

const enabled = (): boolean => isComparing.value;

export default {
  title: 'Comparing',
  commands: () => [
    { name: 'Start or end a comparison of A and B', keys: ['C'], run: toggleComparing },
    { name: 'Switch between A and B', keys: ['A'], enabled, run: () => hear(otherSide.peek()) },
    { name: 'Listen to the difference', keys: ['D'], enabled, run: toggleDifference },
    { name: `Copy ${SIDE_NAMES[side.value]} to ${SIDE_NAMES[otherSide.value]}`, enabled, run: copyToOther },
    { name: 'Swap A and B', enabled, run: swap },
    { name: 'Match the bypass in loudness, or stop', enabled: () => !enabled(), run: toggleMatchedBypass },
    { name: 'Take a blind test', detail: 'ABX', run: openBlindTest },
    {
      name: 'Show or hide the chain’s response',
      detail: 'Frequency, phase, impulse',
      keys: ['M'],
      run: toggleResponse,
    },
  ],
} satisfies CommandSet;
