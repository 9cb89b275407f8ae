import { Cable, Plus, X } from 'lucide-preact';
import type { JSX } from 'preact';
import { canUseMidi } from '@/audio/midi-input';
import { allEffects, type Effect, sourceOf } from '@/chain';
import { MAX_MODULATIONS } from '@/formats/stored-chain';
import type { EffectViewProps } from '../chain/effect-view';
import { Button, IconButton } from '../controls/button';
import { chain } from '../state/chain';
import { connectMidi, midi } from '../state/midi';
import { assigningId } from '../state/modulating';
import { findEntry } from '../state/plugins';
import { ModulationRow, sourceName } from './row';
import { targetsOf } from './targets';
import './modulation.css';

export { SliderMark } from './slider-mark';

/** Under an effect's view: what it drives, where its MIDI comes from, and what drives it. */
export function ModulationPanel({ plugin, effect }: EffectViewProps): JSX.Element {
  const isAdding = assigningId.value === effect.id && effect.modulations.length < MAX_MODULATIONS;
  const count = effect.modulations.length;
  const targets = count > 0 || isAdding ? targetsOf(plugin, effect) : [];
  const setAdding = (isOn: boolean) => (): void => {
    assigningId.value = isOn ? effect.id : undefined;
  };
  return (
    <>
      {(plugin.isSource || plugin.takesMidi) && (
        <div class="row source-note">
          {plugin.isSource && <Driven source={effect} />}
          {plugin.takesMidi && <MidiDevices />}
        </div>
      )}
      {targets.length > 0 && (
        <div class="modulation">
          <div class="row">
            <h3>Modulation</h3>
            <IconButton
              class="at-end"
              icon={isAdding ? X : Plus}
              label={isAdding ? 'Stop adding modulation' : 'Add modulation'}
              onClick={setAdding(!isAdding)}
            />
          </div>
          {Array.from({ length: count + Number(isAdding) }, (_, index) => (
            <ModulationRow key={index} effect={effect} targets={targets} index={index} />
          ))}
        </div>
      )}
    </>
  );
}

function Driven({ source }: { readonly source: Effect }): JSX.Element {
  const listens = (effect: Effect): boolean =>
    effect.modulations.some((modulation) => sourceOf(chain.value, effect, modulation.source) === source);
  const names = allEffects(chain.value)
    .filter(listens)
    .map(({ type }) => findEntry(type)?.name ?? type);
  return (
    <p class="muted">
      {names.length > 0
        ? `${sourceName(source)} moves ${names.join(', ')}.`
        : 'It moves nothing yet. Choose Modulate in another effect’s menu.'}
    </p>
  );
}

function MidiDevices(): JSX.Element {
  const names = midi.deviceNames.value;
  if (!canUseMidi()) return <p class="muted at-end">This browser cannot use MIDI devices.</p>;
  if (names)
    return (
      <p class="muted at-end">{names.length > 0 ? `MIDI from ${names.join(', ')}` : 'No MIDI device is plugged in.'}</p>
    );
  return (
    <Button class="at-end" icon={Cable} onClick={connectMidi}>
      Connect MIDI devices
    </Button>
  );
}
