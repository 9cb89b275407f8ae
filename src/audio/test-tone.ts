import { LAYOUTS } from '@/media/channel-map';

const SECONDS = 0.9;
const FADE_SECONDS = 0.03;
/** -20 dBFS. */
const LEVEL = 0.1;

const NAMES: Readonly<Record<(typeof LAYOUTS)[number][number], string>> = {
  L: 'Left',
  R: 'Right',
  C: 'Centre',
  LFE: 'Subwoofer',
  BL: 'Back left',
  BR: 'Back right',
  BC: 'Back centre',
  SL: 'Side left',
  SR: 'Side right',
};

export const outputNames = (count: number): readonly string[] =>
  count === 1 ? ['Mono'] : LAYOUTS[count].map((speaker) => NAMES[speaker]);

/** Sounds one output, past the chain. Resolves when the tone has ended. */
export function playTestTone(context: AudioContext, channel: number, volume: number): Promise<void> {
  const { destination, currentTime: now } = context;
  const isLow = LAYOUTS[destination.channelCount][channel] === 'LFE';
  const tone = new OscillatorNode(context, { frequency: isLow ? 60 : 440 });
  const fade = new GainNode(context, { gain: 0 });
  const merger = new ChannelMergerNode(context, { numberOfInputs: destination.channelCount });
  fade.gain
    .setTargetAtTime(LEVEL * volume, now, FADE_SECONDS)
    .setTargetAtTime(0, now + SECONDS - 10 * FADE_SECONDS, FADE_SECONDS);
  tone.connect(fade).connect(merger, 0, channel).connect(destination);
  tone.start();
  tone.stop(now + SECONDS);
  return new Promise((resolve) => {
    tone.onended = () => resolve(merger.disconnect());
  });
}
