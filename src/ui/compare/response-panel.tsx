import { signal } from '@preact/signals';
import { X } from 'lucide-preact';
import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import type { ResponseInput } from '@/audio/chain-response';
import type { MeasuredChain } from '@/audio/response.worker';
import { IconButton } from '../controls/button';
import { Segmented, Select } from '../controls/pickers';
import { Graph, Layer } from '../graphs/graph';
import type { Pen } from '../graphs/pen';
import { isComparing, side } from '../state/chain';
import { SIDE_NAMES, toggleResponse } from './actions';
import { PLOTS, type Plot, type Trace } from './response-plots';
import { type Responses, useResponses } from './use-responses';
import './compare.css';

interface NamedTrace extends Trace {
  readonly name: string;
  readonly side: number;
  readonly tint: 'accent' | 'second';
  readonly isDashed: boolean;
}

const KINDS = (['level', 'phase', 'impulse'] as const).map((value) => ({ value, label: PLOTS[value].label }));
const INPUTS = [
  { value: 'both', label: 'Both in' },
  { value: 'left', label: 'Left in' },
  { value: 'right', label: 'Right in' },
] as const;

const kind = signal<keyof typeof PLOTS>('level');
const input = signal<ResponseInput>('both');

/** Colour tells the chains apart or, if there is only one, its channels. */
function tracesOf(responses: Responses, isOfTwo: boolean): NamedTrace[] {
  return responses.flatMap((response, side) => {
    if (typeof response !== 'object') return [];
    return response.channels.map((channel, c, { length }) => {
      const name = isOfTwo
        ? SIDE_NAMES[side] + (length > 1 ? [' left', ' right'][c] : '')
        : length > 1
          ? ['Left', 'Right'][c]
          : 'Left and right';
      return { ...response, ...channel, name, side, tint: (isOfTwo ? side : c) ? 'second' : 'accent', isDashed: c > 0 };
    });
  });
}

function notesOn(response: MeasuredChain | string, subject: string): string[] {
  if (typeof response === 'string') return [`${subject} could not be measured. ${response}`];
  const seconds = Math.floor(response.channels[0].impulse.length / response.sampleRate);
  return [
    !response.isLinear && `${subject} is not linear, or changes over time: this is its response to a quiet click only.`,
    response.hasOwnSound && `${subject} makes sound of its own, which is left out.`,
    response.isCutShort && `${subject} has a long tail, and only its first ${seconds} s are measured.`,
    ...response.warnings,
  ].filter((note) => note !== false);
}

function Legend({ traces }: { readonly traces: readonly NamedTrace[] }): JSX.Element {
  return (
    <ul class="legend">
      {traces.length === 0 && <li>Measuring…</li>}
      {traces.map(({ name, tint, isDashed }) => (
        <li key={name}>
          <i style={{ borderColor: `var(--${tint})`, borderStyle: isDashed ? 'dashed' : 'solid' }} />
          {name}
        </li>
      ))}
    </ul>
  );
}

export default function ResponsePanel(): JSX.Element {
  const responses = useResponses(input);
  const [isOfTwo, atHand] = [isComparing.value, side.value];
  const plot: Plot = PLOTS[kind.value];
  const traces = useMemo(() => tracesOf(responses, isOfTwo), [...responses, isOfTwo]);
  const { x, y } = useMemo(() => plot.axes(traces), [plot, traces]);
  const notes = responses.flatMap((response, at) =>
    response === undefined ? [] : notesOn(response, isOfTwo ? SIDE_NAMES[at] : 'The chain'),
  );

  const draw = (pen: Pen): void => {
    for (const trace of traces.toSorted((a, b) => Number(a.side === atHand) - Number(b.side === atHand))) {
      const style = { color: pen.surface.palette[trace.tint], dash: trace.isDashed ? [5, 4] : [] };
      plot.draw(pen, trace, { ...style, opacity: trace.side === atHand ? 1 : 0.7 });
    }
  };
  const readout = (at: number): string =>
    [
      x.format(at),
      ...traces.map((trace) => `${traces.length > 1 ? `${trace.name} ` : ''}${plot.read(trace, at)}`),
    ].join(' · ');

  return (
    <section class="compare-part response-panel" aria-label="The chain’s response">
      <header>
        <h2 class="one-line not-on-phone">Measured response</h2>
        <Segmented label="Plot" options={KINDS} value={kind.value} set={(value) => (kind.value = value)} />
        <Select
          label="Where the test signal goes in"
          options={INPUTS}
          value={input.value}
          set={(value) => (input.value = value)}
        />
        <IconButton icon={X} label="Hide the response" onClick={toggleResponse} />
      </header>
      <Graph
        label={`${plot.label} response`}
        x={x}
        y={y}
        height={170}
        readout={readout}
        caption={<Legend traces={traces} />}
      >
        <Layer draw={draw} />
      </Graph>
      <p class="muted" role="status">
        {notes.join(' ')}
      </p>
    </section>
  );
}
