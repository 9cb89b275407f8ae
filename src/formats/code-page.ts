// The patterns are over bytes, each taken as the character of the same number.
const WESTERN_RUN = /^\x93?[\x80\x84\x85\x8a\x8c\x8e\x91-\x97\x99\x9a\x9c\x9e\xa0-\xff]{1,2}\x94?$/;
const CYRILLIC_RUN =
  /^[\x84\x85\x91-\x97\xab\xb9\xbb]*([\xa8\xaa\xaf\xb2\xc0-\xdf]*[\xb3\xb8\xba\xbf\xe0-\xff]*)[\x85\x92-\x94\xbb]*$/;

/** Enough to tell the code page by. */
const SAMPLE_BYTES = 2 ** 16;

/** Code pages of two bytes a character, and the characters that ordinary titles in each are made of. */
const WIDE_CODE_PAGES: readonly (readonly [label: string, usual: RegExp])[] = [
  ['shift_jis', /[\x81-\x83\x88-\x98][\x40-\xfc]/],
  ['euc-kr', /[\xa1\xb0-\xc8][\xa1-\xfe]/],
  ['gbk', /[\xa1-\xa5\xb0-\xd7][\xa1-\xfe]/],
  ['big5', /[\xa1\xa4-\xc6][\x40-\xfe]/],
];

/** Rippers and old editors write in the code page of their Windows, and do not say which. The shape of the bytes tells. */
export function guessCodePage(bytes: Uint8Array): string {
  const first = bytes.findIndex((byte) => byte >= 0x80);
  const raw = Array.from(bytes.subarray(first, first + SAMPLE_BYTES), (byte) => String.fromCharCode(byte)).join('');
  const runs = raw.match(/[\x80-\xff]{1,200}/g) ?? [];
  const pairs = raw.match(/[\x80-\xff][\s\S]/g) ?? [];
  const shareOf = (items: readonly string[], pattern: RegExp): number =>
    items.filter((item) => pattern.test(item)).join('').length / items.join('').length;
  const shares: (readonly [string, number])[] = [
    ['windows-1252', shareOf(runs, WESTERN_RUN)],
    ['windows-1251', shareOf(runs, CYRILLIC_RUN)],
    ...WIDE_CODE_PAGES.map(([label, usual]) => [label, shareOf(pairs, usual)] as const),
  ];
  // Of equally good ones, the first.
  return shares.reduce((best, other) => (other[1] > best[1] ? other : best))[0];
}
