import type { SampleFormat } from '@/media/export/encoder';
import { runBlocks } from '@/media/export/run-blocks';
import { createEncoder } from '@/media/export/wav';
import { openAudio } from '@/media/open-audio';
import { about, printWarnings } from './errors';
import { decodeWithFfmpeg } from './ffmpeg-aac';
import { withFile } from './input-file';
import { loadChain, startEngine } from './load-chain';
import { isSameFile, withOutput } from './output-file';

export interface RenderOptions {
  readonly chain?: string;
  readonly format?: SampleFormat;
  readonly tail: number;
}

export async function render(input: string, output: string, options: RenderOptions): Promise<void> {
  if (await isSameFile(input, output)) throw new Error(`${output}: The output would overwrite the input.`);
  const chain = await loadChain(options.chain);
  const warnings = [...chain.warnings];
  await about(input, () =>
    withFile(input, async (file) => {
      const audio = await openAudio(file, { aacDecoder: decodeWithFfmpeg });
      const { engine } = startEngine(chain, audio, (warning) => warnings.push(warning));
      const tailFrames = Math.round(options.tail * audio.sampleRate);
      const frames = audio.frames + tailFrames;
      const encoder = await createEncoder({ ...audio, frames, sampleFormat: options.format ?? 'f32' });
      await withOutput(output, async (sink) => {
        let position = 0;
        const append = (bytes: Uint8Array<ArrayBuffer>) => {
          position += bytes.length;
          return sink.write(bytes, position - bytes.length);
        };
        await append(encoder.header());
        for await (const channels of runBlocks(audio.read(0), engine, tailFrames))
          await append(encoder.encode(channels));
        await append(encoder.finish());
      });
      warnings.push(...audio.warnings);
    }),
  );
  printWarnings(warnings);
}
