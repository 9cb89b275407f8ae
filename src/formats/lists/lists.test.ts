import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { PathMatcher } from './match-paths';
import { openList } from './open-list';

const open = (bytes, listPath, paths) => openList(bytes, listPath, new PathMatcher(paths));
const utf8 = (text) => new TextEncoder().encode(text);
const SHEET = `REM REPLAYGAIN_ALBUM_GAIN -6,50 dB
PERFORMER "The Band"
TITLE "Live at "Home""
FILE "disc.wav" WAVE
  TRACK 01 AUDIO
    TITLE "<b>Intro</b>"
    REM REPLAYGAIN_TRACK_GAIN +1.25 dB
    INDEX 01 00:00:00
  TRACK 02 AUDIO
    PERFORMER "A Guest"
    INDEX 00 100:58:00
    INDEX 01 101:02:15
    INDEX 02 102:00:00
`;
const openSheet = (text, paths = ['a/disc.flac']) => open(utf8(text), 'a/sheet.cue', paths);

describe('a CUE sheet', () => {
  test('gives its tracks, each ending where the next starts', () => {
    const album = { path: 'a/disc.flac', album: 'Live at "Home"', albumArtist: 'The Band', albumGainDb: -6.5 };
    const first = { title: '<b>Intro</b>', artist: 'The Band', trackGainDb: 1.25, startSeconds: 0, endSeconds: 6062.2 };
    expect(openSheet(SHEET).tracks).toEqual([
      { ...album, trackNumber: 1, ...first },
      { ...album, trackNumber: 2, artist: 'A Guest', startSeconds: 6062.2 },
    ]);
  });

  test.each([
    ['CR line ends', utf8(SHEET.replaceAll('\n', '\r'))],
    ['tabs and trailing spaces', utf8(SHEET.replace(/^ +/gm, '\t').replaceAll('\n', ' \r\n'))],
    ['lower-case commands', utf8(SHEET.replace(/^ *[A-Z]+/gm, (word) => word.toLowerCase()))],
    ['UTF-16', Buffer.from(`\ufeff${SHEET}`, 'utf16le')],
    ['an end-of-file mark', utf8(`${SHEET.trim()}\x1a`)],
  ])('reads the same with %s', (_, bytes) => {
    expect(open(bytes, 'a/sheet.cue', ['a/disc.flac'])).toEqual(openSheet(SHEET));
  });

  test('leaves out a data track', () => {
    const { tracks } = openSheet(`${SHEET}TRACK 03 MODE1/2352\nINDEX 01 110:00:00`);
    expect(tracks.map(({ endSeconds }) => endSeconds)).toEqual([6062.2, 6600]);
  });

  test('finds an image that was renamed with it, but not that of another disc', () => {
    expect(openSheet(SHEET, ['a/sheet.flac', 'a/sheet.log']).tracks[0].path).toBe('a/sheet.flac');
    expect(() => openSheet(SHEET, ['b/disc.wav'])).toThrow('Not found: "disc.wav"');
  });

  test.each([
    [SHEET.replace('101:02:15', '1:2'), /Line 12 .*minutes:seconds:frames/],
    [SHEET.replace('101:02:15', '00:00:00'), /Line 12 makes track 2 start no later/],
    [SHEET.replace(/^FILE.*/m, ''), /Line 8 has an INDEX before any FILE/],
    ['TITLE "Nothing"', /no tracks/],
    ['\n', /empty/],
  ])('names what is wrong (%#)', (text, message) => {
    expect(() => openSheet(text)).toThrow(message);
  });

  test('with any of its lines lost or moved gives tracks of positive length, or a sentence', () => {
    fc.assert(
      fc.property(fc.shuffledSubarray(SHEET.split('\n')), (lines) => {
        let tracks = [];
        try {
          tracks = openSheet(lines.join('\n')).tracks;
        } catch (error) {
          expect(error.message).toMatch(/^(It|Line \d+) .*\.$/);
        }
        for (const { startSeconds, endSeconds = Infinity } of tracks) expect(endSeconds).toBeGreaterThan(startSeconds);
      }),
    );
  });
});

describe('a playlist', () => {
  test('keeps order, repeats and labels, and names what it skips', () => {
    const text =
      '#EXTM3U\n#PLAYLIST:Mix\n#EXTINF:9 a="x,y",One, two\nb.mp3\n"a.mp3"\nb.mp3\nc.mp3\nhttp://radio.example/x';
    expect(open(utf8(text), 'mix.m3u', ['a.mp3', 'b.mp3'])).toEqual({
      title: 'Mix',
      tracks: [{ path: 'b.mp3', label: 'One, two' }, { path: 'a.mp3' }, { path: 'b.mp3' }],
      warnings: [expect.stringContaining('Not found: "c.mp3"'), expect.stringMatching(/Internet.*radio.example/)],
    });
  });

  test('that is a stream or not text is refused', () => {
    expect(() => open(utf8('#EXTM3U\n#EXT-X-VERSION:3\n0.ts'), 'a.m3u8', [])).toThrow('HLS');
    expect(() => open(Uint8Array.of(1, 2, 3, 0, 0, 9), 'a.m3u', [])).toThrow('not a text file');
  });
});

test.each([
  ['../One/01.flac', 'm/One/01.flac'],
  ['..\\TWO\\01.FLAC', 'm/Two/01.flac'],
  ['E:\\Old\\Two\\01.flac', 'm/Two/01.flac'],
  ['file:///home/me/One/Ne%CC%81e%20100%25.mp3', 'm/One/Née 100%.mp3'],
  ['../One/Née 100%.mp3', 'm/One/Née 100%.mp3'],
  ['../One/01.ape', 'm/One/01.flac'],
  ['/anywhere/loose.ogg', 'm/lists/loose.ogg'],
  ['01.flac', undefined],
  ['../Three/Née 100%.mp3', undefined],
  ['../One/cover.wav', undefined],
])('the name %s means %s', (name, path) => {
  const paths = ['m/One/01.flac', 'm/Two/01.flac', 'm/One/Née 100%.mp3', 'm/One/cover.jpg', 'm/lists/loose.ogg'];
  expect(new PathMatcher(paths).find(name, { listPath: 'm/lists/all.m3u', staysHome: false })).toBe(path);
});
