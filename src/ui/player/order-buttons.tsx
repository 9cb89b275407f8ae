import { Repeat, Repeat1, Shuffle } from 'lucide-preact';
import type { JSX } from 'preact';
import { IconButton } from '../controls/button';
import { player } from '../state/audio';

const NEXT_REPEAT = { off: 'all', all: 'one', one: 'off' } as const;

export function OrderButtons(): JSX.Element {
  const { queue } = player;
  const repeat = queue.repeat.value;
  const cycleRepeat = (): void => {
    queue.repeat.value = NEXT_REPEAT[repeat];
  };
  return (
    <>
      <IconButton
        icon={Shuffle}
        label="Shuffle"
        pressed={queue.isShuffled.value}
        onClick={() => queue.shuffle(!queue.isShuffled.peek(), player.current.peek())}
      />
      <IconButton
        icon={repeat === 'one' ? Repeat1 : Repeat}
        label={`Repeat: ${repeat}`}
        pressed={repeat !== 'off'}
        onClick={cycleRepeat}
      />
    </>
  );
}
