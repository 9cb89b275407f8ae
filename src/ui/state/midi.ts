import { MidiInput } from '@/audio/midi-input';
import { sound } from './audio';
import { reportAs } from './notices';

export const midi = new MidiInput();

midi.listen(sound.sendMidi.bind(sound));
void midi.reconnect();

/** Resolves to whether it worked. */
export async function connectMidi(): Promise<boolean> {
  void sound.start();
  await midi.connect().catch(reportAs('MIDI cannot be used.'));
  return midi.deviceNames.peek() !== undefined;
}
