import plugins from 'virtual:plugins';
import { params } from '@plugins/eq/parametric-eq/plugin';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { activeEffects, allEffects, unsupportedParts } from '@/chain';
import { lookupIn } from '@/plugin';
import { impulse, renderChain, responseDb } from '@/testing';
import type { OpenOptions } from '../open-chain';
import { readEqText } from '.';

const RATE = 48_000;
const PEAK = 'Filter 1: ON PK Fc 1000 Hz Gain -6.5 dB Q 2';

async function open(text: string, options?: OpenOptions) {
  const opened = await readEqText(text, options);
  if (!opened) throw new Error('Not EQ text.');
  return opened;
}

async function hear(text: string, options?: OpenOptions, heights = [1, 1]) {
  const { chain } = await open(text, options);
  const assets = new Map([['half', { sampleRate: RATE, channels: [impulse(4, 0.5)] }]]);
  return renderChain(
    chain,
    heights.map((height) => impulse(8192, height)),
    { plugins, sampleRate: RATE, assets },
  ).output;
}

const levelsAt = (responses: Float32Array[], hz: number) =>
  responses.map((response) => Math.round(10 * responseDb(response, RATE, hz)) / 10 + 0);
const stored = async (text: string) => allEffects((await open(text)).chain).map(({ type, params }) => [type, params]);
const firstBand = async (text: string) => params.read(allEffects((await open(text)).chain)[0].params).bands[0];

describe('filters', () => {
  test.each([
    ['PK Fc 1000 Hz Gain 6 dB Q 2', 1000, 6],
    ['Modal Fc 1000 Hz Gain -6 dB Q 4 T60 target 300 ms', 1000, -6],
    // Half the gain at the edges of the band.
    ['PEQ Fc 1000 Hz Gain 8 dB BW Oct 2', 500, 4],
    ['LP Fc 1000 Hz', 1000, -3],
    ['HP Q Fc 1000 Hz Q 2', 1000, 6],
    ['HP1 Fc 1000 Hz', 100, -20.1],
    ['BP Fc 1000 Hz Gain 9 dB Q 3', 1000, 0],
    ['AP Fc 1000 Hz Q 1', 1000, 0],
    ['LS Fc 300 Hz Gain 8 dB', 300, 4],
    ['LS Fc 300 Hz Gain 8 dB Q 0.7', 300, 4],
    ['HSC 6 dB Fc 3000 Hz Gain -8 dB', 3000, -4],
    // The midpoint is 10^(8/40) times the corner.
    ['LS 6dB Fc 200 Hz Gain 8 dB', 317, 4],
    ['HS 12dB Fc 4000 Hz Gain 8 dB', 3177, 4],
  ])('%s at %i Hz gives %d dB', async (filter, hz, db) => {
    expect(levelsAt(await hear(`Filter: ON ${filter}`), hz)).toEqual([db, db]);
  });

  test('a notch is narrow unless it says otherwise', async () => {
    expect(await firstBand('Filter: ON NO Fc 50 Hz')).toMatchObject({ type: 'notch', q: 30 });
  });

  test.each([
    ['1,250 Hz', 1250],
    ['1.250 Hz', 1250],
    ['1\u00a0250 Hz', 1250],
    ['1.250,5 Hz', 1250.5],
    ['12,50Hz', 12.5],
    ['1.250 kHz', 1250],
  ])('Fc %s is %d Hz, while Q 1,250 is never a thousand', async (fc, frequency) => {
    expect(await firstBand(`Filter: ON PK Fc ${fc} Gain 1 dB Q 1,250`)).toMatchObject({ frequency, q: 1.25 });
  });

  test('filters that are off are kept, and empty slots are not', async () => {
    const { chain, warnings } = await open(
      'Filter 1: OFF PK Fc 99 Hz Gain 3 dB Q 1\nFilter 2: OFF PK Fc 0 Hz Gain 0 dB Q 0\nFilter 3: ON None',
    );
    expect(params.read(allEffects(chain)[0].params).bands).toMatchObject([{ frequency: 99, on: false }]);
    expect(warnings).toEqual([]);
  });

  test('more filters than one EQ holds are all heard', async () => {
    expect(
      levelsAt(await hear(`Preamp: -2 dB\n${'Filter: ON PK Fc 1000 Hz Gain 0.1 dB Q 1\n'.repeat(70)}`), 1000),
    ).toEqual([5, 5]);
  });
});

describe('other commands', () => {
  test('Channel selects where preamps and filters act', async () => {
    const text = `Preamp: -1 dB\nChannel: R C\nPreamp: -2 dB\nChannel: 1\n${PEAK}\nChannel: ALL\nPreamp: -1 dB`;
    expect(levelsAt(await hear(text, {}, [1, 1, 1, 1]), 1000)).toEqual([-8.5, -4, -4, -2]);
  });

  test('a file goes to one side, and says what it holds for the other', async () => {
    const text = `Preamp: -3 dB\nGraphicEQ: 100 -1\nChannel: L\n${PEAK}\nChannel: R\nFilter: ON LP Fc 1000 Hz`;
    expect(levelsAt(await hear(text, { side: 'right' }), 1000)).toEqual([0, -7]);
    expect((await open(text, { side: 'right' })).warnings).toEqual([expect.stringMatching(/^Line 4 .*right side/)]);
  });

  test('delays are whole samples', async () => {
    const output = await hear('Channel: L\nDelay: 1.3 ms\nChannel: R\nDelay: 7 samples', {}, [1, 1, 1]);
    const [left, right, centre] = output.map((channel) => channel.findIndex((sample) => sample > 0.999));
    expect([left - centre, right - centre]).toEqual([62, 7]);
  });

  test('GraphicEQ may be out of order, and broken over lines', async () => {
    const output = await hear('GraphicEQ: 4000 -4,5; 250\n3,5;\n');
    expect([100, 1000, 9000].map((hz) => levelsAt(output, hz)[0])).toEqual([3.5, -0.5, -4.5]);
  });

  test('Copy mixes channels at its place among the filters', async () => {
    const text = 'Channel: L\nPreamp: -20 dB\nCopy: L=R R=0.5*L+-6.0206dB*R\nPreamp: 6 dB';
    expect(levelsAt(await hear(text), 1000)).toEqual([6, -5.2]);
  });

  test('Convolution plays its file as it is', async () => {
    const path = 'C:\\IR\\Salle #2  été.wav';
    const importAudio = async (asked: string) => (asked === path ? 'half' : undefined);
    expect(levelsAt(await hear(`Channel: R\nConvolution: "${path}"`, { importAudio }), 1000)).toEqual([0, -6]);
  });

  test('further devices and conditions become groups that are off', async () => {
    const text =
      'Device: Phones\nPreamp: -1 dB\nDevice: Speakers\nPreamp: -2 dB\nDevice: all\nIf: x\nPreamp: -4 dB\nElse:\nPreamp: -8 dB\nEndIf:\nPreamp: -16 dB';
    const { chain, warnings } = await open(text);
    expect([allEffects(chain).length, activeEffects(chain).length, warnings.length]).toEqual([5, 2, 3]);
    expect(levelsAt(await hear(text), 1000)).toEqual([-17, -17]);
  });
});

describe('text as people save it', () => {
  test.each([
    `\ufeff${PEAK}\r\n`,
    `# https://example.org\r\r\n${PEAK.toLowerCase()} # comment`,
    PEAK.replaceAll(' ', '\t'),
    PEAK.replaceAll(' ', '\u00a0').replace('-', '\u2212').replace('.', ','),
    PEAK.replaceAll(' Hz', 'Hz').replace('1:', ':'),
    `Filter Settings file\n\nRoom EQ V5.20\nDated: 1 May 2024 10:00\n\nNotes:two\nlines\n\nEqualiser: Generic\nDesk: left\n${PEAK}`,
  ])('%j reads like the clean line', async (text) => {
    expect(await stored(text)).toEqual(await stored(PEAK));
    expect((await open(text)).warnings).toEqual([]);
  });

  test('the chain is named after the file', async () => {
    expect((await open(PEAK, { fileName: 'Phones Mk.2 ParametricEQ.txt' })).chain.name).toBe('Phones Mk.2');
  });
});

describe('what cannot be honoured', () => {
  test.each([
    ['Filter: ON WAH Fc 1 Hz', '"WAH" is not supported'],
    ['Filter: ON PK Fc 5OO Hz Gain 1 dB Q 1', '"5OO" is not a number'],
    ['Filter: ON PK Fc 500 Hz Q 1', 'gain is missing'],
    ['Filter: ON PK Fc 500 Hz Gain 1 dB', 'neither Q nor BW'],
    ['Filter: ON PK Fc 500 Hz Gain 1 dB Q -1', 'Q -1 is not above zero'],
    ['Filter: ON PK Fc 500 Hz Gain 65 dB Q 1', 'boost of 65 dB'],
    ['Filter: ON PK Fc 105.000 Hz Gain 1 dB Q 1', 'reads as 105000 Hz'],
    ['Filter: ON IIR Order 2 Coefficients 1 0 0 1 0 0.5', 'IIR'],
    [`${PEAK} ${PEAK}`, 'twice'],
    ['Preamp: `x` dB', 'not a number'],
    ['Preamp: 60 dB', 'above the 24 dB'],
    ['Delay: -1 ms', 'from 0 to'],
    ['GraphicEQ: 20 1; 30', 'point "30"'],
    ['Copy: VL=L', 'no channel "VL"'],
    ['Convolution: gone.wav', '"gone.wav" is not at hand'],
    ['Include: more.txt', 'more.txt'],
    ['VSTPlugin: Library x.dll', 'VSTPlugin'],
    ['thanks for reading', 'not a command'],
  ])('%s is skipped and named', async (line, reason) => {
    const text = `\n${PEAK}\n${line}`;
    const { warnings } = await open(text);
    expect(warnings).toEqual([expect.stringMatching(/^Line 3 is skipped/)]);
    expect(warnings[0]).toContain(reason);
    expect(await stored(text)).toEqual(await stored(PEAK));
  });

  test('a damaged response file costs only its own line', async () => {
    const importAudio = () => Promise.reject(new Error('It is not audio.'));
    expect((await open(`${PEAK}\nConvolution: a.wav`, { importAudio })).warnings[0]).toContain('It is not audio');
  });

  test('a file with no usable line is an error', async () => {
    await expect(open('Include: a.txt')).rejects.toThrow('Line 1');
  });

  test.each(['', '20 75.0 3\n30 76.1 5', 'Filter: by price', `<html>\n${PEAK}`])('%j is not EQ text', async (text) => {
    expect(await readEqText(text)).toBeUndefined();
  });

  test('any filter line is either a valid band or named in a warning', async () => {
    const number = fc.oneof(
      fc.double().map(String),
      fc.integer({ min: -50, max: 9000 }).map(String),
      fc.string({ maxLength: 4 }),
    );
    const type = fc.constantFrom('PK', 'LS', 'HSC', 'LS 6dB', 'HSC 90 dB', 'LP', 'NO', 'AP', 'X');
    await fc.assert(
      fc.asyncProperty(
        type,
        number,
        number,
        fc.constantFrom('Q', 'BW Oct', ''),
        number,
        async (type, hz, db, name, width) => {
          const { chain, warnings } = await open(
            `${PEAK}\nFilter: ON ${type} Fc ${hz} Hz Gain ${db} dB ${name} ${width}`,
          );
          const { bands } = params.read(allEffects(chain)[0].params);
          expect(bands).toHaveLength(warnings.some((warning) => warning.startsWith('Line 2 is skipped')) ? 1 : 2);
          expect(unsupportedParts(chain, lookupIn(plugins))).toEqual([]);
        },
      ),
    );
  });

  test('any jumble of commands opens as a chain that this version can play', async () => {
    const command = fc.constantFrom(
      'Preamp',
      'Channel',
      'Copy',
      'Delay',
      'GraphicEQ',
      'Filter',
      'If',
      'EndIf',
      'Device',
      'Stage',
    );
    const word = fc.constantFrom(
      'L',
      'R',
      '9',
      '0',
      '-3',
      '1e999',
      '20',
      ';',
      '=',
      '*',
      '+',
      'ms',
      'dB',
      'ON',
      'IIR',
      'all',
    );
    const line = fc
      .tuple(command, fc.array(word, { maxLength: 6 }))
      .map(([name, words]) => `${name}: ${words.join(' ')}`);
    await fc.assert(
      fc.asyncProperty(fc.array(line), async (lines) => {
        const { chain } = await open([PEAK, ...lines].join('\n'));
        expect(unsupportedParts(chain, lookupIn(plugins))).toEqual([]);
      }),
      { numRuns: 300 },
    );
  });
});
