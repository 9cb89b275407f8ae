import { isJsonArray, isJsonObject, sameJson } from '@/params';
import { audibleKnobs, defaultCase } from '../cases';
import { type Check, counted, verdict } from '../check';
import { withRig } from '../rig';

export const contract: Check = {
  id: 'contract',
  title: 'Required methods',
  run(subject) {
    const problems = subject.contractProblems();
    if (problems.length > 0) return verdict('', problems);
    const hasProcess = withRig(subject, defaultCase(subject), {}, ({ instance }) => 'process' in instance.processor);
    return verdict('All are there.', hasProcess ? [] : ['Its processor has no process method.']);
  },
};

const countSentences = (text: string): number => text.match(/[.!?]["”)]?(?=\s+[A-Z0-9"“]|$)/g)?.length ?? 0;

/** The settings that were asked for and did not come back, by name. */
function lostSettings(asked: unknown, got: unknown, path: readonly string[]): string[] {
  if (!isJsonObject(asked) && !isJsonArray(asked)) return sameJson(asked, got) ? [] : [path.join('.')];
  return Object.entries(asked).flatMap(([name, value]) => lostSettings(value, Object(got)[name], [...path, name]));
}

export const helpTexts: Check = {
  id: 'help',
  title: 'Explanation and presets',
  run(subject) {
    const { explanation = '', presets = {}, params } = subject.plugin;
    const sentences = countSentences(explanation);
    const problems = sentences === 2 ? [] : [`Its explanation has ${counted(sentences, 'sentence')}; it needs two.`];
    const needsPresets = audibleKnobs(subject).some(({ kind }) => kind === 'continuous');
    if (needsPresets && subject.presets.length === 0) problems.push('It has no named presets.');
    for (const [name, settings] of Object.entries(presets)) {
      const lost = lostSettings(settings, params.read(params.write(settings as never)), []);
      if (lost.length > 0) problems.push(`The preset "${name}" has values that it cannot take: ${lost.join(', ')}.`);
    }
    return verdict(`Two sentences and ${counted(subject.presets.length, 'preset')}.`, problems);
  },
};
