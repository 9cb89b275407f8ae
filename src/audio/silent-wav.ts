import { littleEndian } from '@/media/bytes';
import { riffChunk } from '@/media/containers/chunks';

const SAMPLE_RATE = 8000;
/** Browsers take anything under five seconds for a sound effect, and show no controls for it. */
const SECONDS = 10;
const PCM = 1;
const SILENT_BYTE = 128;

/** Mono, 8 bits. The export's encoder would bring all the DSP code to the page for it. */
export function toSilentWav(): Blob {
  const [word, long] = [2, 4].map((bytes) => (value: number) => littleEndian(value, bytes));
  const format = riffChunk('fmt ', word(PCM), word(1), long(SAMPLE_RATE), long(SAMPLE_RATE), word(1), word(8));
  const samples = riffChunk('data', new Uint8Array(SAMPLE_RATE * SECONDS).fill(SILENT_BYTE));
  return new Blob([riffChunk('RIFF', 'WAVE', format, samples)], { type: 'audio/wav' });
}
