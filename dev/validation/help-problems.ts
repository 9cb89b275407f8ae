import { isJsonArray, isJsonObject, sameJson } from '@/params';
import type { AnyPlugin } from '@/plugin';
import { counted } from './check';

const countSentences = (text: string): number => text.match(/[.!?]["”)]?(?=\s+[A-Z0-9"“]|$)/g)?.length ?? 0;

/** The settings that were asked for and did not come back, by name. */
function lostSettings(asked: unknown, got: unknown, path: readonly string[]): string[] {
  if (!isJsonObject(asked) && !isJsonArray(asked)) return sameJson(asked, got) ? [] : [path.join('.')];
  return Object.entries(asked).flatMap(([name, value]) => lostSettings(value, Object(got)[name], [...path, name]));
}

/** What is wrong with an effect's explanation and presets, one sentence each. */
export function helpProblems(plugin: Pick<AnyPlugin, 'explanation' | 'presets' | 'params'>): string[] {
  const sentences = countSentences(plugin.explanation ?? '');
  const problems = sentences === 2 ? [] : [`Its explanation has ${counted(sentences, 'sentence')}; it needs two.`];
  return [...problems, ...presetProblems(plugin)];
}

export function presetProblems({ presets = {}, params }: Pick<AnyPlugin, 'presets' | 'params'>): string[] {
  const problems: string[] = [];
  for (const [name, settings] of Object.entries(presets)) {
    const lost = lostSettings(settings, params.read(params.write(settings as never)), []);
    if (lost.length > 0) problems.push(`The preset "${name}" has values that it cannot take: ${lost.join(', ')}.`);
  }
  return problems;
}
