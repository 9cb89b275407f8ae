import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { newChain, newEffect } from '@/chain';
// Loaded up front, so that compiling them does not count against a test's time.
import './effetune';
import './eq-text';
import { toLink } from './link';
import { openChain } from './open-chain';
import { toPresetFile } from './preset-file';
import { toStored } from './stored-chain';

const ADDRESS = 'https://example.org/effetune.html';
const base64 = (json: unknown, encoding: BufferEncoding = 'utf8') =>
  Buffer.from(JSON.stringify(json), encoding).toString('base64');
const linkTo = (json: unknown, key = 'p') => `${ADDRESS}?${key}=${encodeURIComponent(base64(json))}`;
const itemsOf = async (text: string) => toStored((await openChain(text)).chain).e;
const openJson = (json: unknown, fileName?: string) => openChain(JSON.stringify(json), { fileName });

// The label puts both "+" and "/" into the Base64.
const LABEL = 'Café >>>???';
const SHORT = [
  { nm: 'Section', cm: LABEL },
  { nm: 'Volume', en: true, vl: -4.5, ch: 'R' },
];
const LONG = [
  { name: 'Section', parameters: { cm: LABEL } },
  { name: 'Volume', enabled: true, parameters: { vl: -4.5 }, channel: 'R' },
];
const EXPECTED = [{ n: LABEL, e: [{ t: 'gain', p: { g: -4.5 }, c: [1] }] }];
const LINK = linkTo(SHORT);

test('our own links and presets open', async () => {
  const chain = newChain([newEffect('gain', { params: { g: 3 } })]);
  for (const text of [toLink(chain, `${ADDRESS}?p=1`), toPresetFile(chain), `[mine](${toLink(chain, ADDRESS)})`]) {
    expect(await itemsOf(text)).toEqual(toStored(chain).e);
  }
});

test('an EQ file opens even if it mentions a link, and its lines keep their numbers', async () => {
  const { chain, warnings, isEqFile } = await openChain(
    `\n\n# From ${LINK}\nPreamp: -3 dB\nFilter 1: ON XYZ Fc 100 Hz`,
  );
  expect(JSON.stringify(toStored(chain))).toContain('-3');
  expect(isEqFile).toBe(true);
  expect(warnings).toEqual([expect.stringMatching(/^Line 5/)]);
});

describe('EffeTune', () => {
  test.each(
    Object.entries({
      'a link': LINK,
      'the query alone': LINK.slice(ADDRESS.length),
      'the value alone': base64(SHORT),
      'a link with other fields': `${LINK.replace('?', '?from=mail&')}&x=1#top`,
      'an unescaped link': `${ADDRESS}?p=${base64(SHORT)}`,
      'a link with spaces for plus signs': `${ADDRESS}?p=${base64(SHORT).replaceAll('+', ' ')}`,
      'a link in the URL-safe alphabet': `${ADDRESS}?p=${Buffer.from(JSON.stringify(SHORT)).toString('base64url')}`,
      'a link in Latin-1': `${ADDRESS}?p=${encodeURIComponent(base64(SHORT, 'latin1'))}`,
      'a link inside a link': `https://example.com/?url=${encodeURIComponent(LINK)}&id=3`,
      'a link in a sentence': `See example.com/thread?p=12 and ${LINK.replaceAll('%3D', '')} for more bass`,
      'a link in Markdown': `[my chain](${LINK})`,
      'a Windows shortcut': `[InternetShortcut]\r\nURL=${LINK}\r\nIconIndex=0`,
      'clipboard text': JSON.stringify(SHORT, null, 2),
      'clipboard text in a code fence': `\`\`\`json\n${JSON.stringify(SHORT)}\n\`\`\``,
      'a long preset': JSON.stringify({ pipeline: LONG, plugins: [], timestamp: 1 }),
      'a short preset': JSON.stringify({ plugins: SHORT }),
      'an old preset': JSON.stringify(LONG),
      'the saved state': JSON.stringify({ pipelineA: [], pipelineB: LONG, currentPipeline: 'B' }),
      'a blind test': linkTo({ pA: SHORT, pB: [], trials: 10 }, 'dbt'),
      'a collection': JSON.stringify({ pipeline: { plugins: SHORT }, name: { pipeline: [] } }),
    }),
  )('%s opens', async (_, text) => {
    expect(await itemsOf(text)).toEqual(EXPECTED);
  });

  test('a link opens wherever a mail program wraps and quotes it', async () => {
    for (let at = 1; at < LINK.length; at++) {
      expect(await itemsOf(`> ${LINK.slice(0, at)}\r\n> ${LINK.slice(at)}\r\n> Enjoy`)).toEqual(EXPECTED);
    }
  });

  test('any label survives a link', () =>
    fc.assert(
      fc.asyncProperty(fc.string({ unit: 'binary' }), async (label) => {
        expect((await openChain(linkTo([{ nm: 'Section', cm: label }]))).chain.items).toMatchObject([{ name: label }]);
      }),
    ));

  test('a preset is named by itself, or else by its file', async () => {
    expect((await openJson({ name: 'Night', plugins: [] }, 'x.json')).chain.name).toBe('Night');
    expect((await openJson({ pipeline: [] }, 'presets/Mix v1.2.effetune_preset')).chain.name).toBe('Mix v1.2');
  });

  test('a collection gives every preset that opens, and names those that do not', async () => {
    const { collection, warnings } = await openJson({
      Bad: { plugins: [7] },
      Day: { plugins: [] },
      Night: { pipeline: LONG },
    });
    expect(collection?.map(({ chain }) => chain.name)).toEqual(['Day', 'Night']);
    expect(warnings).toEqual([
      expect.stringMatching(/3 chains.*"Day"/),
      expect.stringMatching(/"Bad" cannot be opened/),
    ]);
  });

  test('a link that is cut anywhere is refused as cut short', async () => {
    for (let end = ADDRESS.length + 5; end < LINK.replaceAll('%3D', '').length; end++) {
      await expect(openChain(LINK.slice(0, end))).rejects.toThrow('cut short');
    }
  });
});

test.each([
  [' \n', 'empty'],
  ['{"pipeline": [', 'damaged or incomplete JSON'],
  ['{"version": 3}', 'not a Tonepath or EffeTune preset'],
  ['{"pipeline": "loud"}', 'its effects must be a list'],
  ['[{"nm":"Mute"}, 4]', 'effect 2 is not valid: it must be an object'],
  ['[{"nm":""}]', 'it has no name'],
  ['[{"nm":"Mute","en":"yes"}]', 'true or false'],
  ['[{"nm":"Mute","ob":5}]', 'from 0 to 4'],
  ['[{"name":"Mute","parameters":[]}]', 'parameters must be an object'],
  [JSON.stringify(Array(257).fill({ nm: 'Mute' })), 'the limit is 256'],
  [`${ADDRESS}?p=`, 'holds no EffeTune chain'],
  [`${ADDRESS}?p=${btoa('[{"nm" "Mute"}]')}`, 'link is damaged'],
])('bad text number %# is refused with its cause', async (text, cause) => {
  await expect(openChain(text)).rejects.toThrow(cause);
});

test('any JSON either opens or gives a plain error', () => {
  const key = fc.constantFrom('pipeline', 'plugins', 'pA', 'pipelineB', 'nm', 'name', 'parameters', 'ch', '__proto__');
  const { json } = fc.letrec((tie) => ({
    json: fc.oneof(
      { maxDepth: 4 },
      fc.constant('Volume'),
      fc.jsonValue({ maxDepth: 0 }),
      fc.array(tie('json'), { maxLength: 2 }),
      fc.dictionary(key, tie('json'), { maxKeys: 3 }),
    ),
  }));
  return fc.assert(
    fc.asyncProperty(json, async (value) => {
      const outcome = await openChain(linkTo(value)).then(
        () => 'opened',
        (error) => error.name,
      );
      expect(['opened', 'Error']).toContain(outcome);
    }),
    { numRuns: 500 },
  );
});
