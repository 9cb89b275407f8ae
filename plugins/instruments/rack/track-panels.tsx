// The settings of one track.

import type { JSX } from 'preact';
import {
  ALL_SOUND_OFF,
  DRUM_CHANNEL,
  formatValue,
  type IntegerParam,
  type Json,
  MOD_WHEEL,
  noteName,
  type ParamRef,
  RESERVED_CONTROLLERS,
  sameJson,
  TIMBRE,
} from '@/plugin';
import { Control, Controls, Select, useEditor, useParam } from '@/ui/kit';
import { NO_CONTROLLER, OTHER_CHANNELS, type params, type TrackValues, voiceOf } from './params';
import { controllerKey, controllerOf } from './routing';
import { SamplePicker } from './sample-picker';

export interface PanelProps {
  readonly track: TrackValues;
  readonly refs: (typeof params.refs.tracks.items)[number];
}

const range = (from: number, to: number): number[] => Array.from({ length: to - from + 1 }, (_, index) => from + index);
const soundRefs = ({ track, refs }: PanelProps): [name: string, ref: ParamRef][] =>
  Object.entries(refs.sound.refs[track.voice].refs) as [string, ParamRef][];

function Field({
  label,
  hint,
  children,
}: {
  readonly label: string;
  readonly hint?: string;
  readonly children: JSX.Element;
}): JSX.Element {
  return (
    <div class="control choice">
      <span class="control-label" title={hint} aria-hidden="true">
        {label}
      </span>
      {children}
    </div>
  );
}

/** Channels and notes are picked, not dragged: every step of a drag would build a new Rack. */
function NumberMenu({
  param,
  detail,
}: {
  readonly param: ParamRef<IntegerParam>;
  readonly detail?: (value: number) => string;
}): JSX.Element {
  const { info, value, set } = useParam(param);
  const options = range(info.min, info.max).map((value) => ({
    value,
    label: formatValue(info, value) + (detail && value >= 0 ? ` · ${detail(value)}` : ''),
  }));
  return (
    <Field label={info.label} hint={info.hint}>
      <Select label={info.label} options={options} value={value} set={set} />
    </Field>
  );
}

export function TrackPanel({ track, refs }: PanelProps): JSX.Element {
  const editor = useEditor();
  const usualChannel = (voice: string): number =>
    voiceOf({ voice }).kind === 'drum' ? DRUM_CHANNEL + 1 : OTHER_CHANNELS;
  const setVoice = (voice: string): void =>
    editor.together(() => {
      editor.set(refs.voice, voice);
      if (track.channel === usualChannel(track.voice)) editor.set(refs.channel, usualChannel(voice));
    });
  return (
    <div class="controls rack-track">
      <Field label="Voice" hint={voiceOf(track).description}>
        <Select label="Voice" options={refs.voice.info.options} value={track.voice} set={setVoice} />
      </Field>
      <NumberMenu param={refs.channel} />
      <NumberMenu param={refs.note} detail={noteName} />
      <Control param={refs.level} />
      <Control param={refs.pan} />
    </div>
  );
}

function PresetMenu(props: PanelProps): JSX.Element | null {
  const editor = useEditor();
  const { track } = props;
  const { presets, params: table } = voiceOf(track);
  const valuesOf = (name: string) => table.read(table.write(presets[name] as never)) as Record<string, Json>;
  const names = Object.keys(presets);
  const current = names.find((name) => sameJson(valuesOf(name), track.sound[track.voice]));
  const options = [
    ...(current ? [] : [{ value: '', label: 'Edited' }]),
    ...names.map((name) => ({ value: name, label: name })),
  ];
  const apply = (preset: string): void =>
    editor.together(() => {
      for (const [name, ref] of soundRefs(props)) editor.set(ref, valuesOf(preset)[name]);
    });
  if (names.length === 0) return null;
  return (
    <Field label="Patch">
      <Select label="Patch" options={options} value={current ?? ''} set={apply} />
    </Field>
  );
}

export function SoundPanel(props: PanelProps): JSX.Element {
  return (
    <Controls>
      <PresetMenu {...props} />
      {soundRefs(props).map(([, ref]) =>
        // The only data that a voice has is an `audioFile`.
        ref.info.kind === 'data' ? (
          <SamplePicker key={ref.index} param={ref as never} />
        ) : (
          <Control key={ref.index} param={ref} />
        ),
      )}
    </Controls>
  );
}

/** The mod wheel and the timbre controller can set a parameter besides their usual work. */
const OFFERED = range(0, ALL_SOUND_OFF - 1).filter(
  (number) => number === MOD_WHEEL || number === TIMBRE || !RESERVED_CONTROLLERS.includes(number),
);

export function ControllerPanel(props: PanelProps): JSX.Element {
  const editor = useEditor();
  const { track, refs } = props;
  const controllable = soundRefs(props).filter(([, { info }]) => info.kind === 'continuous');
  return (
    <Controls>
      {controllable.map(([name, { info, index }]) => {
        const value = controllerOf(track, name);
        const isFree = (number: number): boolean =>
          !controllable.some(([other]) => controllerOf(track, other) === number);
        const numbers = [...new Set([NO_CONTROLLER, value, ...OFFERED.filter(isFree)])].sort((a, b) => a - b);
        const options = numbers.map((value) => ({ value, label: value === NO_CONTROLLER ? 'None' : `CC ${value}` }));
        const set = (number: number): void =>
          editor.set(refs.controllers, { ...track.controllers, [controllerKey(voiceOf(track), name)]: number });
        return (
          <Field key={index} label={info.label}>
            <Select label={`${info.label} controller`} options={options} value={value} set={set} />
          </Field>
        );
      })}
    </Controls>
  );
}
