import { choice, continuous, decibels } from '@/plugin';

const FFT_SIZES = ['256', '512', '1024', '2048', '4096', '8192', '16384', '32768'] as const;
export type FftSize = (typeof FFT_SIZES)[number];

/** The parameters that Spectrum Analyzer and Spectrogram share. */
export function spectrumParams(defaultSize: FftSize, defaultFloorDb: number) {
  return {
    size: choice({
      key: 'n',
      label: 'Resolution',
      hint: 'Samples per analysis: more show finer detail, and react more slowly',
      viewOnly: true,
      default: defaultSize,
      options: Object.fromEntries(FFT_SIZES.map((size) => [size, size as string])) as Record<FftSize, string>,
    }),
    axis: choice({
      key: 'a',
      label: 'Axis',
      viewOnly: true,
      default: 'log',
      options: { log: 'Octaves', linear: 'Linear' },
    }),
    floor: decibels({
      key: 'f',
      label: 'Floor',
      hint: 'The lowest level that is shown',
      viewOnly: true,
      minDb: -144,
      maxDb: -48,
      defaultDb: defaultFloorDb,
      step: 1,
    }),
    tilt: continuous({
      key: 't',
      label: 'Tilt',
      hint: 'Lifts the treble in the picture: at 3 dB/oct pink noise looks flat',
      viewOnly: true,
      unit: 'dB/oct',
      min: 0,
      max: 6,
      step: 0.5,
      default: 0,
    }),
  };
}
