import { addRoom, master } from './master';
import { Mix } from './mix';
import { PARTS } from './parts';
import type { Stereo } from './synthesis';

const SECONDS = 38;

export function renderPiece(): Stereo {
  const mix = new Mix(SECONDS);
  for (const play of PARTS) play(mix);
  addRoom(mix.dry, mix.roomSend);
  return master(mix.dry);
}
