import type { JSX } from 'preact';
import { SpaceView } from '../space-view';
import { params } from './plugin';
import { ROOM } from './processor';

export default function RoomView(): JSX.Element {
  return <SpaceView params={params} space={ROOM} />;
}
