// Stand-ins for the page, so that a script's constructor and setters can run in a worker. They are handed to the script
// and not made global, since decoders on the same thread look for `window` to tell where they are.

import { ScriptBase } from './base';

/** A loop over these must come to an end. */
const ABSENT = /^(then|parent(Node|Element)|(first|last)(Element)?Child|(next|previous)(Element)?Sibling)$/;

/** Can be called, constructed, read and written to any depth, and does nothing. */
function inert(known: Record<PropertyKey, unknown> = {}): never {
  const fields: Record<PropertyKey, unknown> = {
    length: 0,
    hasChildNodes: () => false,
    [Symbol.toPrimitive]: () => 0,
    [Symbol.iterator]: () => [].values(),
    ...known,
  };
  return new Proxy(Object.bind(null), {
    get: (_, key) => (Object.hasOwn(fields, key) ? fields[key] : ABSENT.test(String(key)) ? null : inert()),
    set: (_, key, value) => Reflect.set(fields, key, value),
    apply: () => inert(),
    construct: () => inert(),
  }) as never;
}

const INERT_NAMES = [
  ...['IntersectionObserver', 'ResizeObserver', 'MutationObserver', 'Image', 'alert', 'localStorage'],
  ...['getComputedStyle', 'matchMedia', 'requestAnimationFrame', 'cancelAnimationFrame', 'requestIdleCallback'],
];

class HeadlessBase extends ScriptBase {}
for (const name of Object.getOwnPropertyNames(ScriptBase.prototype).filter((name) => name.startsWith('create'))) {
  Object.assign(HeadlessBase.prototype, { [name]: inert() });
}

/** The names that a script sees in place of the page's. */
export function headlessScope(): { readonly window: object } {
  const none = (): null => null;
  const scope = {
    ...Object.fromEntries(INERT_NAMES.map((name) => [name, inert()])),
    PluginBase: HeadlessBase,
    document: inert({ getElementById: none, querySelector: none, querySelectorAll: () => [], contains: () => false }),
    devicePixelRatio: 1,
    innerWidth: 1024,
    innerHeight: 768,
    addEventListener: none,
    removeEventListener: none,
  };
  const window = new Proxy(globalThis, {
    get(target, key) {
      if (Object.hasOwn(scope, key)) return Reflect.get(scope, key);
      const value = Reflect.get(target, key);
      return typeof value === 'function' && !value.prototype ? value.bind(target) : value;
    },
    set: (target, key, value) => Reflect.set(target, key, value),
  });
  return { ...scope, window };
}
