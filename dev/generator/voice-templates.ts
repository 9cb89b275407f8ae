// The files of a new voice for the Rack. They are formatted afterwards.

import { kindsIn, tableSource } from './table';
import type { Blueprint } from './templates';

const quote = JSON.stringify;

export function voiceSource(voice: Blueprint, controllers: Readonly<Record<string, number>>): string {
  const { key, name, description, className, notes, presets } = voice;
  const base = voice.voice === 'drum' ? 'DrumBase' : 'SynthBase';
  const imports = ['defineParams', base, ...kindsIn(voice.params), ...(presets ? ['type VoicePresets'] : [])];
  const members = [
    notes && `readonly notes = ${quote(notes)};`,
    `override readonly controllers = ${quote(controllers)};`,
    presets && `override readonly presets: VoicePresets<typeof params> = ${quote(presets)};`,
  ];
  return `import { ${imports.join(', ')} } from '@/plugin';
import { ${className}Processor } from './processor';

// Keys and defaults are stored in links and presets. Rename a property freely; never change or reuse a key.
export const params = ${tableSource(voice)};

export class ${className} extends ${base}<typeof params> {
  readonly key = ${quote(key)};
  readonly name = ${quote(name)};
  readonly description = ${quote(description)};
  readonly params = params;
  readonly Processor = ${className}Processor;
  ${members.filter(Boolean).join('\n')}
}
`;
}

const START = `this.phase = 0;
    this.step = (2 * Math.PI * noteToHz(key)) / this.host.sampleRate;`;

const KINDS = {
  drum: {
    contract: 'DrumProcessor',
    envelope: 'Decay',
    methods: `trigger({ key }: Note): void {
      ${START}
      this.envelope.start(1, 0.3);
    }`,
  },
  synth: {
    contract: 'SynthProcessor',
    envelope: 'Adsr',
    methods: `noteOn({ key }: Note): void {
      ${START}
      this.envelope.start(0.005, 1, 0.6);
    }

    noteOff(): void {
      this.envelope.release(0.2);
    }`,
  },
};

/** A sine at the note's pitch, so that the voice can be heard at once. */
export function voiceProcessorSource({ className, voice = 'synth' }: Blueprint): string {
  const { contract, envelope, methods } = KINDS[voice];
  return `import { ${envelope} } from '@/dsp/envelopes';
import { type ${contract}, type Note, noteToHz, type Ramps, type VoiceHost } from '@/plugin';
import type { params } from './voice';

/** Sounds one note at a time. Make every buffer in the constructor: the other methods must allocate nothing. */
export class ${className}Processor implements ${contract} {
  private readonly envelope: ${envelope};
  private phase = 0;
  private step = 0;

  constructor(
    readonly ramps: Ramps<typeof params>,
    private readonly host: VoiceHost,
  ) {
    this.envelope = new ${envelope}(host.sampleRate);
  }

  ${methods}

  render(left: Float32Array, right: Float32Array, frames: number): boolean {
    for (let i = 0; i < frames; i++) {
      this.phase += this.step;
      left[i] = 0.2 * this.envelope.next() * Math.sin(this.phase);
      right[i] = left[i];
    }
    return this.envelope.isSounding;
  }
}
`;
}
