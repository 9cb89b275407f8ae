import type { JSX } from 'preact';
import { snap } from '@/plugin';
import { Controls, Handle, Split, useEditor, useValues } from '@/ui/kit';
import { SectionsGraph } from '../sections-graph';
import { params } from './plugin';
import { sectionsOf } from './sections';

const TREBLE_HZ = 15_000;

export default function TiltView(): JSX.Element {
  const values = useValues(params);
  const editor = useEditor();
  const { tilt, pivot } = params.refs;
  const trebleEnd = { at: values.tilt / 2, moveTo: (db: number) => editor.set(tilt, snap(tilt.info, 2 * db)) };
  return (
    <Split>
      <SectionsGraph sections={sectionsOf(values)} preampDb={values.preamp} scale={Math.abs(trebleEnd.at)} height={140}>
        <Handle label="Pivot point" x={pivot} y={0} />
        <Handle label="Tilt point" x={TREBLE_HZ} y={trebleEnd} onDoubleClick={() => editor.set(tilt, 0)} />
      </SectionsGraph>
      <Controls of={params.refs} />
    </Split>
  );
}
