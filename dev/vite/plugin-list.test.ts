import { expect, test } from 'vitest';
import { parsePluginList } from './plugin-list';

const parse = (line) => parsePluginList(`[categories]\r\nLo-Fi: Dirt\r\n[plugins]\r\n${line}\r\n`);

test("a line in EffeTune's form lists a script", () => {
  expect(parse('  lofi/bit_crusher:Bit Crusher |Lo-Fi|  Crusher | css ').scripts).toEqual([
    { path: 'lofi/bit_crusher', name: 'Bit Crusher', category: 'Lo-Fi', className: 'Crusher', hasCss: true },
  ]);
});

test.each([
  ['a/b: Name | Lo-Fi', 'line 4: expected'],
  ['a/b: Name | Lo-Fi | B | ccs', 'line 4: expected'],
  ['a/b: Name | Hi-Fi | B', '"Hi-Fi" is not declared'],
  ['a/b: Name | Lo-Fi | B\na/c: Name | Lo-Fi | C', 'line 5: "Name" is listed twice'],
])('"%s" is refused', (line, reason) => {
  expect(() => parse(line)).toThrow(reason);
});
