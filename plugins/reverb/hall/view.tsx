import type { JSX } from 'preact';
import { SpaceView } from '../space-view';
import { params } from './plugin';
import { HALL } from './processor';

export default function HallView(): JSX.Element {
  return <SpaceView params={params} space={HALL} />;
}
