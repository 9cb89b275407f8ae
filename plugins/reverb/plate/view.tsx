import type { JSX } from 'preact';
import { SpaceView } from '../space-view';
import { params } from './plugin';
import { PLATE } from './processor';

export default function PlateView(): JSX.Element {
  return <SpaceView params={params} space={PLATE} />;
}
