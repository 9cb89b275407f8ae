import { type AnyPlugin, type Field, type Fields, formatValue, type NumberParam, type Param } from '@/plugin';

/** More options than this, all numbers, are given by their ends. */
const LONGEST_SERIES = 6;

const briefly = (param: NumberParam, value: number): string =>
  formatValue(param, value).replace(/\d+\.\d+/, (digits) => String(Number(digits)));

function defaultOf(param: Exclude<Param, { kind: 'data' }>): string {
  if (param.kind === 'switch') return param.default ? 'On' : 'Off';
  if (param.kind !== 'choice') return briefly(param, param.default);
  return param.options.find(({ value }) => value === param.default)?.label ?? '';
}

function rangeOf(param: Exclude<Param, { kind: 'data' }>): string {
  if (param.kind === 'switch') return 'Off / On';
  if (param.kind !== 'choice') return `${briefly(param, param.min)} to ${briefly(param, param.max)}`;
  const labels = param.options.map(({ label }) => label);
  const isSeries = labels.length > LONGEST_SERIES && labels.every((label) => /^\d/.test(label));
  return isSeries ? `${labels[0]} to ${labels.at(-1)}` : labels.join(' / ');
}

type Row = readonly [control: string, range: string, initial: string];

/** `versions` is one field as each item of a list has it: their defaults may differ. */
function rowsOfField(versions: readonly Field[], prefix: string): Row[] {
  const [field] = versions;
  // Where each item has a label of its own, the list has named them already.
  const label = versions.every(({ label }) => label === field.label) ? field.label : 'each one';
  const name = label.startsWith(prefix.replace(/: $/, '')) ? label : prefix + label;
  if (field.kind === 'data') return [[name, 'Set in the view', '']];
  if (field.kind === 'group') {
    const inner = versions.map((version) => (version as typeof field).fields);
    return rowsOf(inner, `${field.label}: `);
  }
  if (field.kind === 'list') {
    const items = field.itemLabels?.join(', ') ?? `${field.minCount} to ${field.items.length}`;
    const heading: Row = [`**${field.label}s**`, items, field.itemLabels ? '' : `${field.initial.length}`];
    return [heading, ...rowsOf(field.items, `${field.label}: `)];
  }
  const defaults = versions.map((version) => defaultOf(version as typeof field));
  return [[name, rangeOf(field), new Set(defaults).size > 1 ? defaults.join(', ') : defaults[0]]];
}

function rowsOf(items: readonly Fields[], prefix = ''): Row[] {
  const versionsOf = (name: string): Field[] => items.map((fields) => fields[name]);
  return Object.keys(items[0]).flatMap((name) => rowsOfField(versionsOf(name), prefix));
}

/** An effect's section of the reference, in Markdown. */
export function describeEffect({ key, name, explanation, params, presets }: AnyPlugin): string {
  const rows = [['Control', 'Range', 'Default'], ['---', '---', '---'], ...rowsOf([params.fields])];
  const table = rows.map((cells) => `| ${cells.join(' | ')} |`).join('\n');
  const names = Object.keys(presets).join(' · ');
  return [`### ${name}`, explanation, table, `${names && `Presets: ${names}. `}Key: \`${key}\`.`].join('\n\n');
}
