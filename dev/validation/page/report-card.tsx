import { Circle, CircleCheck, CircleX, LoaderCircle, TriangleAlert } from 'lucide-preact';
import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import { counted, type Result } from '../check';
import type { Report } from './run';

const ICONS = { waiting: Circle, running: LoaderCircle, pass: CircleCheck, warning: TriangleAlert, error: CircleX };
const WORST_FIRST = ['error', 'warning', 'pass'];

function Mark({ status }: Pick<Report, 'status'>): JSX.Element {
  const Icon = ICONS[status];
  return <Icon class="mark" size={16} data-status={status} role="img" aria-label={status} />;
}

function tally(results: readonly Result[]): string {
  const faults = ['error', 'warning'].flatMap((wanted) => {
    const count = results.filter(({ status }) => status === wanted).length;
    return count > 0 ? [counted(count, wanted)] : [];
  });
  return faults.join(', ') || (results.length > 0 ? counted(results.length, 'check') : '');
}

/** Drawn again only when its own report changes: all the cards together have thousands of elements. */
export function ReportCard({ report }: { readonly report: Report }): JSX.Element {
  return useMemo(() => card(report), [report]);
}

function card({ candidate, status, results }: Report): JSX.Element {
  const ordered = results.toSorted((a, b) => WORST_FIRST.indexOf(a.status) - WORST_FIRST.indexOf(b.status));
  return (
    <details class="report" aria-label={candidate.name} open={status === 'error' || undefined}>
      <summary>
        <Mark status={status} />
        <strong class="one-line">{candidate.name}</strong>
        <span class="origin muted one-line">{candidate.origin}</span>
        <span class="strip" aria-hidden="true">
          {results.map(({ id, title, status }) => (
            <i key={id} title={title} data-status={status} />
          ))}
        </span>
        <span class="tally" data-status={status}>
          {tally(results)}
        </span>
      </summary>
      <ul>
        {ordered.map(({ id, title, status, reason }) => (
          <li key={id}>
            <Mark status={status} />
            <span>{title}</span>
            <span class="reason" data-status={status}>
              {reason}
            </span>
          </li>
        ))}
      </ul>
    </details>
  );
}
