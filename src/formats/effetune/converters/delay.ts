import { Delay } from '@plugins/delay/delay/plugin';
import { effectWith } from '@/chain';
import type { Converters } from '../converter';

export const converters: Converters = {
  // EffeTune's ping-pong only crosses the feedback: the first echo stays on its own side.
  Delay: (saved, { channelCount }) => {
    const corners = [saved.number('ld', 100, 20, 20_000), saved.number('hd', 5000, 20, 20_000)];
    return effectWith(new Delay(), {
      time: saved.number('ds', 150, 1, 5000),
      preDelay: saved.number('pd', 0, 0, 100),
      feedback: saved.number('fb', 50, 0, 99),
      cross: channelCount === 1 ? 0 : saved.number('pp', 0, 0, 100),
      damping: saved.number('dp', 50, 0, 100),
      lowCut: Math.min(...corners),
      highCut: Math.max(...corners),
      mix: saved.number('mx', 16, 0, 100),
    });
  },
};
