// All of comparing that is on the first screen. The rest loads when it is asked for.

import { ChartSpline, EyeOff, GitCompareArrows, Power, Scale } from 'lucide-preact';
import type { ComponentType, JSX } from 'preact';
import { Menu, MenuItem } from '../controls/menu';
import { useLazy } from '../controls/use-lazy';
import { isComparing } from '../state/chain';
import { matchesBypass } from '../state/listening';
import { openBlindTest, showsResponse, toggleComparing, toggleMatchedBypass, toggleResponse } from './actions';

const loadSwitches = () => import('./switch-bar');
const loadResponse = () => import('./response-panel');

export function CompareButton(): JSX.Element {
  return (
    <Menu icon={Scale} label="Compare" text="Compare">
      <MenuItem icon={GitCompareArrows} keys="C" onClick={toggleComparing}>
        {isComparing.value ? 'End the comparison' : 'Compare two chains, A and B'}
      </MenuItem>
      <MenuItem icon={Power} disabled={isComparing.value} onClick={toggleMatchedBypass}>
        {matchesBypass.value ? 'Stop matching the bypass' : 'Match the bypass in loudness'}
      </MenuItem>
      <MenuItem icon={EyeOff} onClick={openBlindTest}>
        Take a blind test
      </MenuItem>
      <hr />
      <MenuItem icon={ChartSpline} keys="M" onClick={toggleResponse}>
        {showsResponse.value ? 'Hide' : 'Show'} the chain’s response
      </MenuItem>
    </Menu>
  );
}

function Lazy({ load }: { readonly load: () => Promise<{ default: ComponentType }> }): JSX.Element | null {
  const Part = useLazy(load)?.default;
  return Part ? <Part /> : null;
}

export function CompareBar(): JSX.Element {
  return (
    <>
      {(isComparing.value || matchesBypass.value) && <Lazy key="switches" load={loadSwitches} />}
      {showsResponse.value && <Lazy key="response" load={loadResponse} />}
    </>
  );
}
