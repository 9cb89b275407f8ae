import type { JSX } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import type { ExportRun, Outcome } from '@/audio/export-run';
import { Button } from '../controls/button';
import { withMinus } from '../graphs/axis';
import { infoOf } from '../state/track-info';
import { counted } from '../words';

const level = (db: number, unit: string): string =>
  Number.isFinite(db) ? `${withMinus(db.toFixed(1))} ${unit}` : 'not measurable';

function OutcomeItem({ outcome: { name, report, problem } }: { readonly outcome: Outcome }): JSX.Element {
  return (
    <li>
      <strong>{name}</strong>
      {problem && <p class="export-failure">Not exported. {problem}</p>}
      {report && (
        <p class="muted export-levels">
          <span>Loudness {level(report.loudnessLufs, 'LUFS')}</span>
          <span>True peak {level(report.truePeakDb, 'dB')}</span>
          <span>{report.clippedSamples > 0 ? `${report.clippedSamples} samples over full scale` : 'No clipping'}</span>
        </p>
      )}
      {report?.warnings.map((warning) => (
        <p key={warning} class="warning">
          {warning}
        </p>
      ))}
    </li>
  );
}

/** Apart from the list, so that only this is drawn again many times a second. */
function Bar({ run }: { readonly run: ExportRun }): JSX.Element {
  return (
    <progress
      class="progress"
      aria-label="Progress"
      max={run.tracks.length}
      value={run.outcomes.value.length + run.share.value}
    />
  );
}

function statusOf({ tracks, outcomes, state }: ExportRun): string {
  const { length } = outcomes.value;
  const next = tracks.at(length);
  if (state.value === 'running' && next) {
    return `Exporting “${infoOf(next).title}”${tracks.length > 1 ? `, ${length + 1} of ${tracks.length}` : ''}…`;
  }
  const saved = outcomes.value.filter(({ report }) => report).length;
  const count = `${saved} of ${counted(tracks.length, 'track')} saved.`;
  return state.value === 'cancelled' ? `Cancelled. ${count}` : count;
}

interface Props {
  readonly run: ExportRun;
  readonly startOver: () => void;
}

export function ExportProgress({ run, startOver }: Props): JSX.Element {
  const isRunning = run.state.value === 'running';
  const status = useRef<HTMLParagraphElement>(null);
  // The button that had the focus has gone with the form. Cancel must not get it: a second Enter would press that.
  useLayoutEffect(() => status.current?.focus(), []);
  return (
    <>
      <p ref={status} role="status" class="export-intro" tabIndex={-1}>
        {statusOf(run)}
      </p>
      {isRunning && <Bar run={run} />}
      {isRunning && <p class="muted">You can close this and go on listening.</p>}
      <Button onClick={isRunning ? () => run.cancel() : startOver}>{isRunning ? 'Cancel' : 'New export'}</Button>
      <ul class="export-outcomes" aria-label="Report">
        {run.outcomes.value.map((outcome) => (
          <OutcomeItem key={outcome.track.id} outcome={outcome} />
        ))}
      </ul>
    </>
  );
}
