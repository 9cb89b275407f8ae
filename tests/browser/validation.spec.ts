import { readdirSync } from 'node:fs';
import AxeBuilder from '@axe-core/playwright';
import { build } from 'vite';
import { expect, test } from './support/app.ts';

const FINISHED = /^\d+ passed, \d+ failed$/;

test('every built-in effect passes on the validation page', async ({ page, site }) => {
  test.setTimeout(600_000);
  const effects = readdirSync('plugins', { recursive: true }).filter((path) => /[\\/]plugin\.ts$/.test(path));
  await page.goto(`${site}dev/`);
  await expect(page.getByRole('status')).toHaveText(FINISHED, { timeout: 580_000 });
  const failures = page.locator('details:has(summary [aria-label=error])');
  const errors = await failures.locator('strong, li:has([aria-label=error])').allInnerTexts();
  expect(errors).toEqual([]);
  expect(await page.locator('details').count()).toBeGreaterThanOrEqual(effects.length);
  await expect(page.getByRole('status')).toHaveText(`${await page.locator('details').count()} passed, 0 failed`);
});

test('a new run replaces the one under way, and its report can be read by everyone', async ({ page, site }) => {
  test.slow();
  await page.goto(`${site}dev/`);
  await page.getByRole('searchbox').fill('polarity');
  await page.getByRole('button', { name: 'Check', exact: true }).click();
  await expect(page.getByRole('status')).toHaveText('1 passed, 0 failed', { timeout: 60_000 });
  await expect(page).toHaveURL(/\?only=polarity$/);
  await page.getByText('Polarity').click();
  await expect(page.getByRole('listitem').filter({ hasText: 'Reported latency' })).toContainText('0 frames');
  expect((await new AxeBuilder({ page }).analyze()).violations).toEqual([]);
});

test.describe('a broken view', () => {
  let checksScript = '';
  test.beforeAll(async () => {
    const lib = { entry: 'dev/validation/view-checks.ts', name: 'viewChecks', formats: ['iife'] };
    const [bundle] = await build({
      configFile: false,
      publicDir: false,
      logLevel: 'silent',
      build: { write: false, lib },
    });
    checksScript = bundle.output[0].code;
  });

  /** Runs in the page. `N` in the markup stands for the number of the instance. */
  async function faultsOf({ markup = '', timer, cleans, throws, isPromised = true }) {
    const handles = {};
    const animate = () => {
      handles.frame = requestAnimationFrame(animate);
    };
    const views = {
      feed() {
        if (timer === 'frame') animate();
        if (timer === 'interval') handles.interval = setInterval(() => {}, 1000);
        if (throws) requestAnimationFrame(() => JSON.parse('{'));
      },
      unmount() {
        if (!cleans) return;
        cancelAnimationFrame(handles.frame);
        clearInterval(handles.interval);
      },
    };
    const mount = (roots) => {
      for (const [index, root] of roots.entries()) root.innerHTML = markup.replaceAll('N', index);
      return views;
    };
    const results = await viewChecks.validateView({ mount, promises: () => isPromised }, document.body);
    return results.filter(({ status }) => status !== 'pass').map(({ id, status }) => `${id} ${status}`);
  }

  const radio = (name) => `<label><input type="radio" name="${name}" autocomplete="off">Left</label>`;
  const field = (id) => `<label for="${id}">Gain</label><input id="${id}" autocomplete="off">`;
  const CASES = [
    ['none: markup', { markup: radio('sideN') + field('gainN') }, []],
    ['none: an animation that stops', { timer: 'frame', cleans: true }, []],
    ['none: an interval that stops', { timer: 'interval', cleans: true }, []],
    ['a field with no label', { markup: '<input autocomplete="off">' }, ['labels error']],
    ['a button with no name', { markup: '<button><svg></svg></button>' }, ['labels error']],
    ['a label for nothing', { markup: '<label for="gone">Gain</label>' }, ['labels error']],
    ['a fixed id', { markup: field('gain') }, ['unique-ids error']],
    ['a fixed radio name', { markup: radio('side') }, ['unique-ids error']],
    ['autocomplete', { markup: '<select aria-label="Mode"></select>' }, ['autocomplete error']],
    ['an animation that goes on', { timer: 'frame' }, ['cleanup error']],
    ['an interval that goes on', { timer: 'interval' }, ['cleanup error']],
    ['an error while drawing', { throws: true }, ['view error']],
    ['one that its contract allows', { timer: 'frame', isPromised: false }, ['cleanup warning']],
  ];

  test('fails just the check for its fault', async ({ page }) => {
    await page.addScriptTag({ content: checksScript });
    for (const [name, view, faults] of CASES) expect(await page.evaluate(faultsOf, view), name).toEqual(faults);
  });
});
