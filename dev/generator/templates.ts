// The files of a new effect. They are formatted afterwards.

import type { Descriptor } from './descriptor';
import { kindsIn, tableSource } from './table';

export interface Blueprint extends Descriptor {
  readonly key: string;
  readonly className: string;
}

const quote = JSON.stringify;

/** The new processor applies the first gain, if there is one, so that the effect can be heard at once. */
const firstGain = ({ params }: Descriptor) =>
  Object.entries(params).find(([, { kind, viewOnly }]) => kind === 'gain' && !viewOnly);

export function pluginSource(effect: Blueprint): string {
  const { key, name, description, explanation, className, presets = { Standard: {} } } = effect;
  const imports = ['defineParams', 'PluginBase', 'type Presets', ...kindsIn(effect.params)];
  const presetLines = Object.entries(presets).map(([title, settings]) => `\n${quote(title)}: ${quote(settings)},`);
  return `import { ${imports.join(', ')} } from '@/plugin';
import { ${className}Processor } from './processor';

// Keys and defaults are stored in links and presets. Rename a property freely; never change or reuse a key.
export const params = ${tableSource(effect)};

export class ${className} extends PluginBase<typeof params> {
  readonly key = ${quote(key)};
  readonly name = ${quote(name)};
  readonly description = ${quote(description)};
  readonly explanation = ${quote(explanation)};
  readonly params = params;
  readonly Processor = ${className}Processor;
  override readonly presets: Presets<typeof params> = {${presetLines.join('')}};
}
`;
}

export function processorSource(effect: Blueprint): string {
  const [gain] = firstGain(effect) ?? [];
  const process = gain
    ? `process(channels: Channels, frames: number): void {
        const gains = this.ramps.${gain}.samples;
        for (let c = 0; c < channels.length; c++) {
          const samples = channels[c];
          for (let i = 0; i < frames; i++) samples[i] *= gains[i];
        }
      }`
    : `process(_channels: Channels, _frames: number): void {
        // Change the first \`frames\` samples of each channel here. Until then, the sound passes through.
      }`;
  return `import type { Channels, Processor, Ramps } from '@/plugin';
import type { params } from './plugin';

/** Make every buffer in the constructor: \`process\` runs on the audio thread, and must allocate nothing. */
export class ${effect.className}Processor implements Processor {
  constructor(${gain ? 'private ' : ''}readonly ramps: Ramps<typeof params>) {}

  ${process}
}
`;
}

export function testSource(effect: Blueprint): string {
  const [gain, field] = firstGain(effect) ?? [];
  const db = field ? (Number(field.min) + Number(field.max)) / 2 || Number(field.max) / 2 : 0;
  const title = gain ? `${gain} at ${db} dB changes the level by that much` : 'a tone keeps its level';
  return `import { expect, test } from 'vitest';
import { peakDb, render, sine } from '@/testing';
import { ${effect.className} } from './plugin';

test.each([44_100, 96_000])('${title} at %i Hz', (sampleRate) => {
  const tone = sine(sampleRate, 1000, -12, 0.1);
  const [left] = render(new ${effect.className}(), sampleRate, [tone, tone]${gain ? `, { ${gain}: ${db} }` : ''});
  expect(peakDb(left) - peakDb(tone)).toBeCloseTo(${db}, 2);
});
`;
}
