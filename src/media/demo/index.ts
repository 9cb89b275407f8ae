import { littleEndian } from '../bytes';
import { riffChunk } from '../containers/chunks';
import { renderPiece } from './piece';
import { RATE } from './synthesis';

const IEEE_FLOAT = 3;
const FRAME_BYTES = 8;

/** The demo piece as a WAV file. Synthesizing it takes about a second, so call this in a worker. */
export function demoWav(): Blob {
  const [left, right] = renderPiece();
  const frames = new Float32Array(2 * left.length);
  for (let i = 0; i < left.length; i++) {
    frames[2 * i] = left[i];
    frames[2 * i + 1] = right[i];
  }
  const format = riffChunk(
    'fmt ',
    ...[IEEE_FLOAT, 2].map((value) => littleEndian(value, 2)),
    ...[RATE, RATE * FRAME_BYTES].map((value) => littleEndian(value, 4)),
    ...[FRAME_BYTES, 32].map((value) => littleEndian(value, 2)),
  );
  const tags = riffChunk('LIST', 'INFO', riffChunk('INAM', 'First Light\0'), riffChunk('IART', 'Tonepath demo\0'));
  return new Blob([riffChunk('RIFF', 'WAVE', format, tags, riffChunk('data', new Uint8Array(frames.buffer)))], {
    type: 'audio/wav',
  });
}
