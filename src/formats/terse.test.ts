import fc from 'fast-check';
import { expect, test } from 'vitest';
import { anyJson } from '@/testing/any-chain';
import { fromTerse, toTerse } from './terse';

test.each([
  [{ f: 100, b: [1, 2], t: 'ls' }, "(f100b[1,2]t'ls')"],
  [[0.5, -0.25, 1e-7, 1e21], '[.5,-.25,1^-7,1^+21]'],
  [{ a: 1, e: 2 }, '(a1e2)'],
  [[true, false, null, {}, []], '[!,~,_()[]]'],
  [{ a: "it's", 'no. 1': '' }, "(a'it''s','no. 1':'')"],
])('%j is written %s', (value, text) => {
  expect(toTerse(value)).toBe(text);
  expect(fromTerse(text)).toEqual(value);
});

test('any JSON comes back as it was', () => {
  fc.assert(
    fc.property(anyJson, (value) => JSON.stringify(fromTerse(toTerse(value))) === JSON.stringify(value)),
    { numRuns: 2000 },
  );
});

test('an object that was cut short is refused', () => {
  fc.assert(
    fc.property(anyJson, fc.nat(), (value, cut) => {
      const text = toTerse({ value });
      expect(() => fromTerse(text.slice(0, cut % text.length))).toThrow(/ends too early|cannot be read/);
    }),
  );
});

test('any text gives a value or says where it went wrong', () => {
  fc.assert(
    fc.property(fc.string({ unit: fc.constantFrom(..."()[],:'!~_a1.^-") }), (text) => {
      try {
        fromTerse(text);
      } catch (error) {
        expect(error.message).toMatch(/^it (ends too early|cannot be read from character \d+ on)$/);
      }
    }),
    { numRuns: 2000 },
  );
});

test('endless nesting is refused', () => expect(() => fromTerse('['.repeat(100_000))).toThrow(/nested/));

test('a key named __proto__ is just a key', () => {
  const value = fromTerse("(,'__proto__':(bad!))");
  expect([Object.keys(value), value.bad]).toEqual([['__proto__'], undefined]);
});
