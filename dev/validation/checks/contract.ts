import { audibleKnobs, defaultCase } from '../cases';
import { type Check, counted, verdict } from '../check';
import { helpProblems } from '../help-problems';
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

export const helpTexts: Check = {
  id: 'help',
  title: 'Explanation and presets',
  run(subject) {
    const problems = helpProblems(subject.plugin);
    const needsPresets = audibleKnobs(subject).some(({ kind }) => kind === 'continuous');
    if (needsPresets && subject.presets.length === 0) problems.push('It has no named presets.');
    return verdict(`Two sentences and ${counted(subject.presets.length, 'preset')}.`, problems);
  },
};
