import type { JSX } from 'preact';
import { gainToDb } from '@/dsp';
import { Controls, formatDb, Row, useValues } from '@/ui/kit';
import { params } from './plugin';
import { leftGain } from './processor';

export default function BalanceView(): JSX.Element {
  const balance = useValues(params).balance / 100;
  return (
    <div>
      <Controls of={params.refs} />
      <Row>
        <span class="muted">Left {formatDb(gainToDb(leftGain(balance)))}</span>
        <span class="muted at-end">Right {formatDb(gainToDb(leftGain(-balance)))}</span>
      </Row>
    </div>
  );
}
