import './presets.css';
import { Check } from 'lucide-preact';
import type { JSX } from 'preact';
import { Button } from '../controls/button';
import { chain } from '../state/chain';
import { savedPresets, withPresets } from '../state/presets';
import { isSameChain } from '../state/session';
import { useDeviceMatcher } from './devices';

/** The presets that are tied to the chosen output. */
export function DeviceOffer(): JSX.Element {
  const tied = savedPresets.value.filter(useDeviceMatcher());
  return (
    <div class="banner device-offer" aria-live="polite">
      {tied.length > 0 && <p>For this device</p>}
      {tied.map((preset) => {
        const isOpen = isSameChain(preset.chain, chain.value);
        return (
          <Button
            key={preset.id}
            icon={isOpen ? Check : undefined}
            onClick={() => withPresets(({ openPreset }) => openPreset(preset))}
          >
            {isOpen ? `“${preset.chain.name}” is open` : `Open “${preset.chain.name}”`}
          </Button>
        );
      })}
    </div>
  );
}
