import { player, togglePlay } from '@/ui/state/audio';
import type { CommandSet } from '../command';

export default {
  title: 'Music',
  commands: () => [
    { name: 'Play or pause', keys: ['Space'], run: togglePlay },
    { name: 'Next track', keys: ['N'], run: () => player.skip(1) },
    { name: 'Previous track', keys: ['P'], run: () => player.skip(-1) },
  ],
} satisfies CommandSet;
