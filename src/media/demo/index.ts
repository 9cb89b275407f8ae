import { renderPiece } from './piece';
import { RATE } from './synthesis';

const IEEE_FLOAT = 3;
const FRAME_BYTES = 8;

/** A RIFF chunk. Its content must have an even length. */
function chunk(name: string, ...parts: readonly (Blob | ArrayBuffer | string)[]): Blob {
  const content = new Blob([...parts]);
  return new Blob([name, Uint32Array.of(content.size).buffer, content]);
}

/** The demo piece as a WAV file. Synthesizing it takes about a second, so call this in a worker. */
export function demoWav(): Blob {
  const [left, right] = renderPiece();
  const frames = new Float32Array(2 * left.length);
  for (let i = 0; i < left.length; i++) {
    frames[2 * i] = left[i];
    frames[2 * i + 1] = right[i];
  }
  const format = chunk(
    'fmt ',
    Uint16Array.of(IEEE_FLOAT, 2).buffer,
    Uint32Array.of(RATE, RATE * FRAME_BYTES).buffer,
    Uint16Array.of(FRAME_BYTES, 32).buffer,
  );
  const tags = chunk('LIST', 'INFO', chunk('INAM', 'First Light\0'), chunk('IART', 'Tonepath demo\0'));
  return new Blob([chunk('RIFF', 'WAVE', format, tags, chunk('data', frames.buffer))], { type: 'audio/wav' });
}
