import { Columns2, Split, X } from 'lucide-preact';
import type { JSX } from 'preact';
import { changeEffect, type Effect, type EffectFields } from '@/chain';
import { presentChannels } from '@/chain/buses';
import { percent } from '@/params';
import { BUS_COUNT } from '@/plugin';
import { Button, IconButton } from '../controls/button';
import { Segmented, Select } from '../controls/pickers';
import { SliderField } from '../controls/slider-field';
import { sound } from '../state/audio';
import { edit, grab, release } from '../state/chain';
import { runInParallel, showRouting, splitLeftRight } from './actions';
import { busName, channelName } from './names';

const MIX = percent({ key: 'mix', label: 'Wet/dry mix', default: 100 });
const BUSES = Array.from({ length: BUS_COUNT }, (_, value) => ({ value, label: busName(value) }));
const BOTH = -1;
const SIDES = [{ value: BOTH, label: 'Both' }, ...[0, 1].map((value) => ({ value, label: channelName(value) }))];

interface Props {
  readonly effect: Effect;
}

const change = ({ id }: Effect, fields: EffectFields): void => edit((chain) => changeEffect(chain, id, fields));

export function RoutingEditor({ effect }: Props): JSX.Element {
  const { id, input, output } = effect;
  const isOnBothSides = presentChannels(effect, sound.channelCount.value).join() === '0,1';
  const setMix = (mix: number): void => change(effect, { dry: 100 - Math.round(mix) });
  return (
    <div class="card-routing">
      <div class="controls">
        <SliderField info={MIX} value={100 - effect.dry} set={setMix} grab={grab} release={release} />
        <ChannelPicker effect={effect} />
        <BusPicker label="Input bus" value={input} set={(input) => change(effect, { input })} />
        <BusPicker label="Output bus" value={output} set={(output) => change(effect, { output })} />
      </div>
      <div class="row">
        {input === output ? (
          <Button icon={Split} onClick={() => runInParallel([id])}>
            Run in parallel
          </Button>
        ) : (
          <p class="muted">
            The result is added to {busName(output)}, and {busName(input)} stays as it is.
          </p>
        )}
        {isOnBothSides && (
          <Button icon={Columns2} onClick={() => splitLeftRight([id])}>
            Split into left and right
          </Button>
        )}
        <IconButton class="at-end" icon={X} label="Close mix and routing" onClick={() => showRouting([id])} />
      </div>
    </div>
  );
}

function BusPicker(props: { readonly label: string; readonly value: number; set(bus: number): void }): JSX.Element {
  return (
    <div class="control">
      <span class="control-label" aria-hidden="true">
        {props.label}
      </span>
      <Select {...props} options={BUSES} />
    </div>
  );
}

/** Both, left or right for stereo. Any set of channels where there are more. */
function ChannelPicker({ effect }: Props): JSX.Element {
  const { channels } = effect;
  const count = Math.max(2, sound.channelCount.value, ...(channels === 'all' ? [] : channels.map((one) => one + 1)));
  const taken = presentChannels(effect, count);
  const all = [...Array(count).keys()];
  const toggle = (channel: number): void => {
    const next = all.filter((one) => taken.includes(one) !== (one === channel));
    change(effect, { channels: next.length === count ? 'all' : next });
  };
  const isStereo = count === 2 && taken.length > 0;
  return (
    <div class={isStereo ? 'control' : 'control full-row'}>
      <span class="control-label" aria-hidden="true">
        Channels
      </span>
      {isStereo ? (
        <Segmented
          label="Channels"
          options={SIDES}
          value={taken.length === 1 ? taken[0] : BOTH}
          set={(side) => change(effect, { channels: side === BOTH ? 'all' : [side] })}
        />
      ) : (
        <div class="tabs">
          {all.map((channel) => (
            <button key={channel} type="button" aria-pressed={taken.includes(channel)} onClick={() => toggle(channel)}>
              {channelName(channel, count)}
            </button>
          ))}
        </div>
      )}
    </div>
  );
}
