import { entries } from 'virtual:plugin-catalog';
import plugins from 'virtual:plugins';
import type { Field, Fields } from '@/params';

export function list({ json }: { readonly json?: boolean }): void {
  const effects = plugins.map(({ key, name, description, params }) => ({
    key,
    name,
    category: entries.find((entry) => entry.key === key)?.category,
    description,
    parameters: describeFields(params.fields),
  }));
  if (json) {
    console.log(JSON.stringify(effects, null, 2));
    return;
  }
  for (const [index, { name, category, description, parameters }] of effects.entries()) {
    if (category !== effects[index - 1]?.category) console.log(`${index > 0 ? '\n' : ''}${category}`);
    console.log(`  ${name}: ${description}`);
    for (const line of parameters.flatMap(toLines)) console.log(`    ${line}`);
  }
}

interface Described {
  readonly name: string;
  readonly key: string;
  readonly label: string;
  readonly kind: Field['kind'];
  readonly default?: unknown;
  readonly min?: number;
  readonly max?: number;
  readonly unit?: string;
  readonly options?: readonly string[];
  readonly maxItems?: number;
  readonly parameters?: readonly Described[];
}

function describeFields(fields: Fields): Described[] {
  return Object.entries(fields).map(([name, field]) => {
    const { key, label, kind } = field;
    return { name, key, label, kind, ...detailsOf(field) };
  });
}

function detailsOf(field: Field): Partial<Described> {
  switch (field.kind) {
    case 'group':
      return { parameters: describeFields(field.fields) };
    case 'list':
      return { maxItems: field.items.length, parameters: describeFields(field.items[0]) };
    case 'choice':
      return { default: field.default, options: field.options.map(({ value }) => value) };
    case 'continuous':
    case 'integer':
      return { default: field.default, min: field.min, max: field.max, unit: field.unit };
    default:
      return { default: field.default };
  }
}

function toLines(field: Described): string[] {
  const { label, kind, min, max, unit, options, maxItems, parameters } = field;
  if (parameters) {
    const inner = parameters.flatMap(toLines).map((line) => `  ${line}`);
    return [maxItems ? `${label} (up to ${maxItems})` : label, ...inner];
  }
  if (kind === 'data') return [label];
  if (kind === 'switch') return [`${label}: on or off, default ${field.default ? 'on' : 'off'}`];
  const range = options ? options.join(', ') : `${min} to ${max} ${unit ?? ''}`.trim();
  return [`${label}: ${range}, default ${field.default}`];
}
