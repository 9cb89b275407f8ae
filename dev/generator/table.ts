// A descriptor's parameters, as source text and as the table which that text declares.

import * as kit from '@/params';
import type { Descriptor, FieldDescriptor, FieldDescriptors } from './descriptor';

const quote = JSON.stringify;

function labelFor(name: string): string {
  const words = name.replace(/[A-Z]|\d+/g, ' $&').toLowerCase();
  return words[0].toUpperCase() + words.slice(1);
}

/** What the function named by `kind` takes. A key never depends on the order, so an update cannot move it. */
function optionsOf(name: string, { kind, params: _, controller: _number, ...given }: FieldDescriptor): object {
  const options: Record<string, unknown> = { key: name, label: labelFor(name), ...given };
  if (kind !== 'gain' && kind !== 'decibels') return options;
  const { min: minDb, max: maxDb, default: defaultDb, ...rest } = options;
  return { ...rest, minDb, maxDb, defaultDb };
}

function fieldsOf(params: FieldDescriptors = {}): kit.Fields {
  const fields = Object.entries(params).map(([name, field]) => {
    const declare: (options: object, inner: unknown) => kit.Field = Reflect.get(kit, field.kind);
    const inner = fieldsOf(field.params);
    return [name, declare(optionsOf(name, field), field.kind === 'repeated' ? () => inner : inner)];
  });
  return Object.fromEntries(fields);
}

/** Throws for a table that is declared wrongly, such as one that repeats a key. */
export function tableOf({ params, reserved }: Descriptor): kit.ParamTable {
  return kit.defineParams(fieldsOf(params), { reserved });
}

function fieldsSource(params: FieldDescriptors): string {
  const lines = Object.entries(params).map(([name, field]) => {
    const inner = field.params && fieldsSource(field.params);
    const rest = inner ? `, ${field.kind === 'repeated' ? `() => (${inner})` : inner}` : '';
    return `\n${name}: ${field.kind}(${quote(optionsOf(name, field))}${rest}),`;
  });
  return `{${lines.join('')}}`;
}

export function tableSource({ params, reserved }: Descriptor): string {
  return `defineParams(${fieldsSource(params)}${reserved ? `, ${quote({ reserved })}` : ''})`;
}

/** The functions that `tableSource` calls to declare parameters. */
export function kindsIn(params: FieldDescriptors = {}): string[] {
  return [...new Set(Object.values(params).flatMap((field) => [field.kind, ...kindsIn(field.params)]))];
}
