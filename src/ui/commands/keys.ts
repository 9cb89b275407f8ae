type KeyPress = Pick<KeyboardEvent, 'key' | 'code' | 'ctrlKey' | 'metaKey' | 'altKey' | 'shiftKey'>;

const SHOWN: Readonly<Record<string, string>> = { Mod: 'Ctrl', ArrowUp: '↑', ArrowDown: '↓', Escape: 'Esc' };
const SHOWN_ON_MAC: Readonly<Record<string, string>> = { ...SHOWN, Mod: '⌘', Alt: '⌥', Shift: '⇧' };

/** A key press as `Command.keys` spells it. */
export function keysOf({ key = '', code, ctrlKey, metaKey, altKey, shiftKey }: KeyPress): string {
  // On a Greek or Cyrillic keyboard, and with Option on a Mac, a letter is known by its place.
  const letter = /^[ -~]+$/.test(key) ? undefined : /^Key(.)$/.exec(code)?.[1];
  const name = letter ?? (key === ' ' ? 'Space' : key.length === 1 ? key.toUpperCase() : key);
  // Which signs and digits need Shift depends on the keyboard.
  const isSign = /^[^A-Z]$/.test(name);
  return [(ctrlKey || metaKey) && 'Mod', altKey && 'Alt', shiftKey && !isSign && 'Shift', name]
    .filter(Boolean)
    .join('+');
}

/** What is printed on the keys. */
export function keyCaps(keys: string, isMac = /Mac|iP/.test(navigator.platform)): string[] {
  return keys.split(/\+(?=.)/).map((key) => (isMac ? SHOWN_ON_MAC : SHOWN)[key] ?? key);
}
