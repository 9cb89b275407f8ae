import type { JSX } from 'preact';
import { Controls, Handle, Split, useEditor, useValues } from '@/ui/kit';
import { SectionsGraph } from '../sections-graph';
import { params } from './plugin';
import { sectionsOf } from './sections';

/** Where each control has nearly all of its effect. */
const POINTS = [
  ['bass', 35],
  ['middle', 1000],
  ['treble', 16_000],
] as const;

export default function ToneControlView(): JSX.Element {
  const values = useValues(params);
  const editor = useEditor();
  const scale = Math.max(...POINTS.map(([name]) => Math.abs(values[name])));
  return (
    <Split>
      <SectionsGraph sections={sectionsOf(values)} preampDb={values.preamp} scale={scale} height={140}>
        {POINTS.map(([name, hz]) => {
          const ref = params.refs[name];
          return (
            <Handle
              key={name}
              label={`${ref.info.label} point`}
              x={hz}
              y={ref}
              onDoubleClick={() => editor.set(ref, 0)}
            />
          );
        })}
      </SectionsGraph>
      <Controls of={params.refs} />
    </Split>
  );
}
