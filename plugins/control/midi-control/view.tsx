import type { JSX } from 'preact';
import { Controls, useValues } from '@/ui/kit';
import SourceView from '../source-view';
import { params } from './plugin';

export default function MidiControlView(): JSX.Element {
  const { controller, ...always } = params.refs;
  return (
    <SourceView>
      <Controls of={useValues(params).kind === 'controller' ? params.refs : always} />
    </SourceView>
  );
}
