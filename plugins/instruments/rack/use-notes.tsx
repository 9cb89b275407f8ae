import { useEffect, useMemo, useState } from 'preact/hooks';
import { NOTE_OFF, NOTE_ON } from '@/plugin';
import { useHost } from '@/ui/kit';
import type { Playable } from './surfaces';

export const KEYBOARD_VELOCITY = 100;

/** A finger is a pointer's id or a computer key's code. Each holds one note at most. */
type Finger = number | string;

export interface Notes {
  press(finger: Finger, playable: Playable, velocity: number): void;
  lift(finger: Finger): void;
  liftAll(): void;
  isDown(playable: Playable): boolean;
}

const isSame = (a: Playable | undefined, b: Playable): boolean => a?.channel === b.channel && a.note === b.note;

/** Turns fingers into MIDI messages. Their notes end when the window loses the focus, or the view goes. */
export function useNotes(): Notes {
  const host = useHost();
  const [, setChanges] = useState(0);
  const notes = useMemo((): Notes => {
    const held = new Map<Finger, Playable>();
    const send = (kind: number, { channel, note }: Playable, velocity: number): void => {
      host.sendMidi(kind | channel, note, velocity);
      setChanges((count) => count + 1);
    };
    return {
      press(finger, playable, velocity) {
        if (isSame(held.get(finger), playable)) return;
        notes.lift(finger);
        held.set(finger, playable);
        send(NOTE_ON, playable, velocity);
      },
      lift(finger) {
        const playable = held.get(finger);
        held.delete(finger);
        if (playable && !notes.isDown(playable)) send(NOTE_OFF, playable, 0);
      },
      liftAll() {
        for (const finger of held.keys()) notes.lift(finger);
      },
      isDown: (playable) => [...held.values()].some((other) => isSame(other, playable)),
    };
  }, [host]);

  useEffect(() => {
    // The focus may have moved on by the time that a key comes up.
    const onKeyUp = ({ code }: KeyboardEvent): void => notes.lift(code);
    addEventListener('keyup', onKeyUp, { capture: true });
    addEventListener('blur', notes.liftAll);
    return () => {
      removeEventListener('keyup', onKeyUp, { capture: true });
      removeEventListener('blur', notes.liftAll);
      notes.liftAll();
    };
  }, [notes]);
  return notes;
}
