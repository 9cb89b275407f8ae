// The checks that need a DOM.

import { type CheckName, counted, error, type Finding, messageOf, type Result, toResult, verdict } from './check';
import { watchScheduling } from './scheduling';

export interface MountedViews {
  /** Hands them some measurements, so that whatever they animate starts. */
  feed(): void;
  /** Cleans up as the app would. */
  unmount(): void;
  /** What they have failed to give back, a while after `unmount`; one sentence each. */
  leftovers?(): string[];
}

/** What the checks know of a plugin's view, however it is written. */
export interface ViewSubject {
  /** Shows a new instance of the plugin in each of these elements of the document. */
  mount(roots: readonly HTMLElement[]): MountedViews | Promise<MountedViews>;
  promises(checkId: string): boolean;
}

const FIELDS = 'input:not([type=hidden]), select, textarea';
const CONTROLS = `${FIELDS}, button, [role=slider], [role=switch], [role=button]`;

const all = (roots: readonly Element[], selector: string): HTMLInputElement[] =>
  roots.flatMap((root) => [...root.querySelectorAll<HTMLInputElement>(selector)]);

function describe(element: HTMLInputElement): string {
  const shown = ['type', 'id', 'class'].filter((name) => element.hasAttribute(name)).slice(0, 2);
  return `<${[element.localName, ...shown.map((name) => `${name}="${element.getAttribute(name)}"`)].join(' ')}>`;
}

function hasName(control: HTMLInputElement): boolean {
  const namers = control.getAttribute('aria-labelledby')?.split(/\s+/) ?? [];
  const texts = [
    control.getAttribute('aria-label'),
    control.getAttribute('title'),
    control.matches('button, [role=button], [role=switch]') ? control.textContent : '',
    control.matches('input[type=button]') ? control.value : '',
    ...[...(control.labels ?? []), ...namers.map((id) => document.getElementById(id))].map(
      (label) => label?.textContent,
    ),
  ];
  return texts.some((text) => text?.trim());
}

function labels([root]: readonly Element[]): Finding {
  const controls = all([root], CONTROLS).filter((control) => !control.closest('[hidden]'));
  const unnamed = controls
    .filter((control) => !hasName(control))
    .map((control) => `${describe(control)} has no label.`);
  const dangling = [...root.querySelectorAll('label')]
    .filter(({ htmlFor, control }) => htmlFor && !control)
    .map(({ textContent }) => `The label "${textContent}" is for no control.`);
  return verdict(`${counted(controls.length, 'control')}, each with a name.`, [...unnamed, ...dangling]);
}

function uniqueness(roots: readonly Element[]): Finding {
  const ids = all(roots, '[id]').map(({ id }) => id);
  const [first, second] = roots.map((root) => all([root], 'input[type=radio]').map(({ name }) => name));
  return verdict('Two instances share no id and no radio group.', [
    ...ids
      .filter((id, index) => ids.indexOf(id) < index)
      .map((id) => `The id "${id}" occurs twice among two instances.`),
    ...first
      .filter((name) => second.includes(name))
      .map((name) => (name ? `Two instances share the radio group "${name}".` : 'A radio button has no name.')),
  ]);
}

function autocomplete([root]: readonly Element[]): Finding {
  const fields = all([root], FIELDS).filter(({ type }) => type !== 'file' && type !== 'button');
  const lacking = fields.filter((field) => field.getAttribute('autocomplete') !== 'off');
  const problems = lacking.map((field) => `${describe(field)} lacks autocomplete="off".`);
  return verdict(`Off in ${counted(fields.length, 'field')}.`, problems);
}

const RENDERS = { id: 'view', title: 'The view renders' };
const CLEANUP = { id: 'cleanup', title: 'Cleanup leaves no animation running' };
const MARKUP_CHECKS = [
  { id: 'labels', title: 'Controls have labels', run: labels },
  { id: 'unique-ids', title: 'Unique ids and radio names', run: uniqueness },
  { id: 'autocomplete', title: 'Autocomplete is off', run: autocomplete },
];

/** Shows two instances in `stage`, which must be in sight. Run one at a time: it watches the whole window. */
export async function validateView(subject: ViewSubject, stage: HTMLElement): Promise<Result[]> {
  const resultOf = (check: CheckName, finding: Finding): Result => toResult(check, finding, subject.promises(check.id));
  const roots = [0, 1].map(() => stage.appendChild(document.createElement('div')));
  const scheduling = watchScheduling();
  try {
    const views = await subject.mount(roots);
    await scheduling.settle();
    views.feed();
    await scheduling.settle();
    const markup = MARKUP_CHECKS.map((check) => resultOf(check, check.run(roots)));
    views.unmount();
    const running = await scheduling.stillRunning();
    return [
      resultOf(RENDERS, verdict('Two instances, with measurements and no error.', scheduling.errors)),
      ...markup,
      resultOf(
        CLEANUP,
        verdict('No frame request and no interval is left.', [...running, ...(views.leftovers?.() ?? [])]),
      ),
    ];
  } catch (thrown) {
    return [resultOf(RENDERS, error(messageOf(thrown)))];
  } finally {
    scheduling.stop();
    for (const root of roots) root.remove();
  }
}
