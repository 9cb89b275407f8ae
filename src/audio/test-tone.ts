const SECONDS = 0.9;
const FADE_SECONDS = 0.03;
/** -20 dBFS. */
const LEVEL = 0.1;
const SUBWOOFER = 'Subwoofer';

const FRONT = ['Left', 'Right'];
const LAYOUTS: Readonly<Record<number, readonly string[]>> = {
  1: ['Mono'],
  2: FRONT,
  4: [...FRONT, 'Back left', 'Back right'],
  6: [...FRONT, 'Centre', SUBWOOFER, 'Surround left', 'Surround right'],
  8: [...FRONT, 'Centre', SUBWOOFER, 'Back left', 'Back right', 'Side left', 'Side right'],
};

export const CHANNEL_COUNTS = Object.keys(LAYOUTS).map(Number);

export const outputNames = (count: number): readonly string[] =>
  LAYOUTS[count] ?? Array.from({ length: count }, (_, channel) => `Output ${channel + 1}`);

/** Sounds one output, past the chain. Resolves when the tone has ended. */
export function playTestTone(context: AudioContext, channel: number, volume: number): Promise<void> {
  const { destination, currentTime: now } = context;
  const isLow = outputNames(destination.channelCount)[channel] === SUBWOOFER;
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
