const SAMPLE_RATE = 8000;
/** Browsers take anything under five seconds for a sound effect, and show no controls for it. */
const SECONDS = 10;
const PCM_MONO = 0x0001_0001;
const ONE_BYTE_OF_8_BITS = 0x0008_0001;
const SILENT_BYTE = 128;

export function toSilentWav(): Blob {
  const bytes = SAMPLE_RATE * SECONDS;
  const format = Uint32Array.of(16, PCM_MONO, SAMPLE_RATE, SAMPLE_RATE, ONE_BYTE_OF_8_BITS);
  const samples = new Uint8Array(bytes).fill(SILENT_BYTE);
  const parts = ['RIFF', Uint32Array.of(36 + bytes), 'WAVEfmt ', format, 'data', Uint32Array.of(bytes), samples];
  return new Blob(parts, { type: 'audio/wav' });
}
