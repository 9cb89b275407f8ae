import { type AnyPlugin, type Field, type Fields, formatValue, type NumberParam, type Param } from '@/plugin';

/** More options than this, all numbers, are given by their ends. */
const LONGEST_SERIES = 6;

const briefly = (param: NumberParam, value: number): string =>
  formatValue(param, value).replace(/\d+\.\d+/, (digits) => String(Number(digits)));

function defaultOf(param: Param): string {
  if (param.kind === 'data') return '';
  if (param.kind === 'switch') return param.default ? 'on' : 'off';
  if (param.kind !== 'choice') return briefly(param, param.default);
  return param.options.find(({ value }) => value === param.default)?.label ?? '';
}

function rangeOf(param: Exclude<Param, { kind: 'data' }>): string {
  if (param.kind === 'switch') return '';
  if (param.kind !== 'choice') return `${briefly(param, param.min)} to ${briefly(param, param.max)}`;
  const labels = param.options.map(({ label }) => label);
  const isSeries = labels.length > LONGEST_SERIES && labels.every((label) => /^\d/.test(label));
  return isSeries ? `${labels[0]} to ${labels.at(-1)}` : labels.join(' / ');
}

/** `versions` is one field as each item of a list has it: their defaults may differ. */
function describeField(versions: readonly Field[]): string {
  const [field] = versions;
  if (field.kind === 'data') return `${field.label} (set in the view)`;
  if (field.kind === 'group') {
    return `${field.label} [${describeFields(versions.map((version) => (version as typeof field).fields))}]`;
  }
  if (field.kind === 'list') {
    const items = field.itemLabels?.join(', ') ?? `up to ${field.items.length}`;
    return `each ${field.label.toLowerCase()} (${items}) [${describeFields(field.items)}]`;
  }
  const defaults = versions.map((version) => defaultOf(version as Param));
  const bold = `**${new Set(defaults).size > 1 ? defaults.join(', ') : defaults[0]}**`;
  const facts = [rangeOf(field), bold].filter(Boolean).join(', ');
  // Where each item has a label of its own, the list has named them already.
  return versions.every(({ label }) => label === field.label) ? `${field.label} (${facts})` : facts;
}

function describeFields(items: readonly Fields[]): string {
  return Object.keys(items[0])
    .map((name) => describeField(items.map((fields) => fields[name])))
    .join(' · ');
}

/** An effect's section of the reference, in Markdown. */
export function describeEffect({ key, name, explanation, params, presets }: AnyPlugin): string {
  const facts = {
    Controls: describeFields([params.fields]),
    Presets: Object.keys(presets).join(' · '),
    Key: `\`${key}\``,
  };
  const lines = Object.entries(facts)
    .filter(([, text]) => text)
    .map(([title, text]) => `- ${title}: ${text}`);
  return `### ${name}\n\n${explanation}\n\n${lines.join('\n')}`;
}
