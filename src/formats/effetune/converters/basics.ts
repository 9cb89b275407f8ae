import { Gain } from '@plugins/basics/gain/plugin';
import { Mute } from '@plugins/basics/mute/plugin';
import { effectWith } from '@/chain';
import type { Converters } from '../converter';

export const converters: Converters = {
  Volume: (saved) => effectWith(new Gain(), { gain: saved.number('vl', 0, -60, 24) }),
  Mute: () => effectWith(new Mute()),
};
