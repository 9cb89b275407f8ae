import type { JSX } from 'preact';
import { responseOf } from '@/dsp/filter-response';
import { snap } from '@/plugin';
import { type ResponseCurve, ResponseGraph } from '@/ui/graphs/response-graph';
import { Controls, decibelAxis, Handle, Split, useEditor, useSampleRate, useValues } from '@/ui/kit';
import { Headroom } from '../headroom';
import { peakDbOf } from '../peak-finder';
import { params } from './plugin';
import { sectionsOf, shareAt } from './sections';

const LIFT = decibelAxis(-5, 22, 6);
const SHELVES = ['bass', 'treble'] as const;

export default function LoudnessView(): JSX.Element {
  const values = useValues(params);
  const editor = useEditor();
  const sampleRate = useSampleRate();
  const { volume, level, bass, treble } = params.refs;
  const dbSpl = values.level + values.volume;
  const sectionsAt = (share: number) => sectionsOf(values, share * values.bass.lift, share * values.treble.lift);
  const sections = sectionsAt(shareAt(dbSpl));
  const curves: ResponseCurve[] = [
    { db: responseOf(sectionsAt(1), sampleRate), width: 1, opacity: 0.6, dash: [4, 4] },
    { db: responseOf(sections, sampleRate), fillTo: 0 },
  ];
  const caption = (
    <>
      At <strong>{Math.round(dbSpl)} dB SPL</strong> ·{' '}
      <Headroom peakDb={peakDbOf(sections, sampleRate) + values.volume} />
    </>
  );
  return (
    <Split>
      <ResponseGraph curves={curves} scale={LIFT} height={210} caption={caption}>
        {SHELVES.map((name) => {
          const { info, refs } = params.refs[name];
          // A shelf has half its gain at its own frequency.
          const moveTo = (db: number): void => editor.set(refs.lift, snap(refs.lift.info, 2 * db));
          const y = { at: values[name].lift / 2, moveTo };
          return <Handle key={name} label={`${info.label} point`} x={refs.frequency} y={y} wheel={refs.q} />;
        })}
      </ResponseGraph>
      <Controls
        of={[
          volume,
          level,
          bass.refs.lift,
          treble.refs.lift,
          bass.refs.frequency,
          treble.refs.frequency,
          bass.refs.q,
          treble.refs.q,
        ]}
      />
    </Split>
  );
}
