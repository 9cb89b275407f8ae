import { expect, test } from 'vitest';
import { keyCaps, keysOf } from './keys';

test.each([
  [{ key: 'b', code: 'KeyB' }, 'B'],
  [{ key: 'B', code: 'KeyB' }, 'B'],
  [{ key: ' ', code: 'Space' }, 'Space'],
  [{ key: 'z', code: 'KeyY', ctrlKey: true }, 'Mod+Z'],
  [{ key: 'Z', code: 'KeyZ', metaKey: true, shiftKey: true }, 'Mod+Shift+Z'],
  [{ key: 'я', code: 'KeyZ', ctrlKey: true }, 'Mod+Z'],
  [{ key: '?', code: 'Slash', shiftKey: true }, '?'],
  [{ key: 'ArrowUp', code: 'ArrowUp', altKey: true }, 'Alt+ArrowUp'],
])('%o is %s', (press, keys) => expect(keysOf(press)).toBe(keys));

test('keys are shown as the keyboard has them', () => {
  expect(keyCaps('Mod+Shift+Z', false)).toEqual(['Ctrl', 'Shift', 'Z']);
  expect(keyCaps('Mod+Shift+Z', true)).toEqual(['⌘', '⇧', 'Z']);
  expect(keyCaps('Mod++', false)).toEqual(['Ctrl', '+']);
});
