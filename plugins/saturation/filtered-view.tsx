import type { ComponentChildren, JSX } from 'preact';
import type { ContinuousParam, ParamRef } from '@/plugin';
import { ResponseGraph } from '@/ui/graphs/response-graph';
import { Controls, decibelAxis, Split, Stack, useHost } from '@/ui/kit';
import type { Shape } from './harmonics-of';
import { DriveHandle, GRAPH_HEIGHT, ShapeGraph, usePeak } from './shape-graphs';

export const FILTER_GAINS = decibelAxis(-42, 22, 12);

interface FilteredViewProps {
  /** Says what the filter's curve is. */
  readonly caption: string;
  readonly db: (hz: number) => number;
  readonly shape: Shape;
  readonly drive: ParamRef<ContinuousParam>;
  /** The filter's handles. */
  readonly children: ComponentChildren;
}

/** The whole view of an effect that saturates what a filter lets through. */
export function FilteredView({ caption, db, shape, drive, children }: FilteredViewProps): JSX.Element {
  const curves = [{ db, fillTo: -Infinity, fillOpacity: 0.1 }];
  return (
    <Stack>
      <Split share={0.72}>
        <ResponseGraph curves={curves} scale={FILTER_GAINS} height={GRAPH_HEIGHT} caption={caption} samplesAt={1}>
          {children}
        </ResponseGraph>
        <ShapeGraph shape={shape} peak={usePeak()}>
          <DriveHandle drive={drive} shape={shape} />
        </ShapeGraph>
      </Split>
      <Controls of={useHost().plugin.params.refs} />
    </Stack>
  );
}
