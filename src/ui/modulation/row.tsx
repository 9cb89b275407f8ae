import { Cable, X } from 'lucide-preact';
import type { JSX } from 'preact';
import { useEffect, useLayoutEffect, useRef, useState } from 'preact/hooks';
import { allEffects, changeEffect, type Effect, type Modulation, sourceOf } from '@/chain';
import { formatValue, percent } from '@/params';
import { Button, IconButton } from '../controls/button';
import { Segmented, Select } from '../controls/pickers';
import { Track } from '../controls/track';
import { useLatest } from '../kit/hooks';
import { chain, edit, grab, release } from '../state/chain';
import { connectMidi, midi } from '../state/midi';
import { catalog, findEntry, findPlugin } from '../state/plugins';
import { assign, isLearnable, learn } from './assign';
import { isContinuous, type Target } from './targets';

const DEPTH = percent({
  key: 'd',
  label: 'Depth',
  hint: 'The share of the slider that the source covers',
  min: -100,
  default: 20,
  step: 0.5,
  signed: true,
});
const POLARITIES = [
  { value: 0, label: 'One way' },
  { value: 50, label: 'Both ways' },
];
const SWITCH_MODES = [
  { value: 'gate', label: 'Gate' },
  { value: 'trigger', label: 'Trigger' },
];

export const sourceName = ({ type, tag }: Effect): string => `${findEntry(type)?.name ?? type}${tag ? ` ${tag}` : ''}`;

interface RowProps {
  readonly effect: Effect;
  readonly targets: readonly Target[];
  readonly index: number;
}

/** One source driving one parameter. The row past the last is where a new one starts. */
export function ModulationRow({ effect, targets, index }: RowProps): JSX.Element {
  const modulation = effect.modulations.at(index);
  const [chosen, choose] = useState(targets[0].value);
  const element = useRef<HTMLDivElement>(null);
  const param = modulation?.param ?? chosen;
  const target = targets.find(({ value }) => value === param);
  const setAll = (modulations: readonly Modulation[]): void =>
    edit((chain) => changeEffect(chain, effect.id, { modulations }));
  const change = (fields: Partial<Modulation>): void =>
    modulation && setAll(effect.modulations.with(index, { ...modulation, ...fields }));

  const sources = allEffects(chain.value).filter(({ id, type }) => id !== effect.id && findPlugin(type)?.isSource);
  const source = modulation && sourceOf(chain.value, effect, modulation.source);
  const sourceOptions = [
    ...(source ? [] : [{ value: '', label: modulation ? 'Its source is gone' : 'Pick a source' }]),
    ...sources.map((other) => ({ value: `${other.id}`, label: sourceName(other) })),
    ...catalog.value
      .filter(({ category }) => category === 'Control')
      .map(({ key, name }) => ({ value: key, label: `New ${name}` })),
  ];
  const setSource = (value: string): void =>
    assign(effect.id, index, sources.find(({ id }) => `${id}` === value) ?? { type: value }, { param });

  // A new row is asked for in the card's menu, which on a phone is a screen away.
  useLayoutEffect(() => {
    if (modulation) return;
    element.current?.querySelector('select')?.focus({ preventScroll: true });
    element.current?.scrollIntoView({ block: 'nearest' });
  }, []);

  return (
    <div ref={element} class="modulation-row">
      <Select
        label="Modulated control"
        options={target ? targets : [...targets, { value: param, label: 'Not there' }]}
        value={param}
        set={(param) => (modulation ? change({ param }) : choose(param))}
      />
      <Select label="Source" options={sourceOptions} value={source ? `${source.id}` : ''} set={setSource} />
      {!modulation && target && (
        <LearnButton onLearn={(status, first) => learn(effect, index, target, status, first)} />
      )}
      {modulation && !isContinuous(target) && (
        <Segmented
          label="It flips the switch as a"
          options={SWITCH_MODES}
          value={modulation.isTrigger ? 'trigger' : 'gate'}
          set={(mode) => change({ isTrigger: mode === 'trigger' })}
        />
      )}
      {modulation && isContinuous(target) && (
        <>
          <Segmented
            label="Direction"
            options={POLARITIES}
            value={modulation.centre}
            set={(centre) => change({ centre })}
          />
          <div class="modulation-depth">
            <Track
              info={DEPTH}
              label="Modulation depth"
              value={modulation.depth}
              set={(depth) => change({ depth })}
              grab={grab}
              release={release}
            />
            <span>{formatValue(DEPTH, modulation.depth)}</span>
          </div>
        </>
      )}
      {modulation && (
        <IconButton
          icon={X}
          label="Remove this modulation"
          onClick={() => setAll(effect.modulations.toSpliced(index, 1))}
        />
      )}
    </div>
  );
}

function LearnButton({ onLearn }: { readonly onLearn: (status: number, first: number) => void }): JSX.Element {
  const [isLearning, setLearning] = useState(false);
  const latest = useLatest(onLearn);
  useEffect(() => {
    if (!isLearning) return;
    const stop = midi.listen((status, first) => {
      if (!isLearnable(status, first)) return;
      stop();
      setLearning(false);
      latest.current(status, first);
    });
    return stop;
  }, [isLearning, latest]);
  return (
    <Button icon={Cable} pressed={isLearning} onClick={async () => setLearning(!isLearning && (await connectMidi()))}>
      {!isLearning ? 'MIDI learn' : midi.deviceNames.value?.length ? 'Move a knob' : 'Plug a device in'}
    </Button>
  );
}
