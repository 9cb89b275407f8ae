import plugins from 'virtual:plugins';
import { expect, test } from 'vitest';
import { builtInSubject } from './built-in';
import { validate } from './validate';

for (const plugin of plugins) {
  test(plugin.name, async ({ annotate }) => {
    const results = validate(builtInSubject(plugin));
    const lines = (status) =>
      results.filter((result) => result.status === status).map(({ title, reason }) => `${title}: ${reason}`);
    for (const line of lines('warning')) await annotate(line, 'warning');
    expect(lines('error').join('\n')).toBe('');
  });
}
