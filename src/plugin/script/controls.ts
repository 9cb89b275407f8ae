// The rows that scripts build their views from. Scripts reach into them, so the order of the children and the form of
// the ids are part of the contract.

export interface Owner {
  readonly id: number | string | null;
  readonly name: string;
}

export type NumberControl = [
  label: string,
  min: number,
  max: number,
  step: number,
  value: number,
  set: (value: number) => void,
  unit?: string,
];

type Option = string | number | { readonly value: string | number; readonly label?: string };
export type ChoiceControl = [label: string, options: readonly Option[], value: unknown, set: (value: string) => void];

const LOGARITHMIC_STEPS = 1000;

function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  fields: object,
  ...children: (Node | string)[]
): HTMLElementTagNameMap[Tag] {
  const made = Object.assign(document.createElement(tag), fields);
  made.append(...children);
  return made;
}

const idOf = ({ id, name }: Owner, label: string, part: string): string =>
  `${id}-${name}-${String(label).toLowerCase().replace(/\s+/g, '-')}-${part}`;

const field = (id: string, fields: object): HTMLInputElement =>
  element('input', { id, name: id, autocomplete: 'off', ...fields });

const row = (label: string, control: HTMLElement, ...more: HTMLElement[]): HTMLElement =>
  element(
    'div',
    { className: 'parameter-row' },
    element('label', { htmlFor: control.id }, `${label}:`),
    control,
    ...more,
  );

const optionsOf = (options: readonly Option[]): { value: string; label: string }[] =>
  options.map((option) => {
    const { value, label = value } = typeof option === 'object' ? option : { value: option };
    return { value: String(value), label: String(label) };
  });

export function numberRow(owner: Owner, control: NumberControl, isLogarithmic = false): HTMLElement {
  const [label, min, max, step, value, set, unit] = control;
  const clamp = (number: number): number => Math.min(max, Math.max(min, number));
  const inOctaves = isLogarithmic && min > 0;
  const toTravel = (number: number): number =>
    inOctaves ? (LOGARITHMIC_STEPS * Math.log(clamp(number) / min)) / Math.log(max / min) : number;
  const fromTravel = (travel: number): number => {
    if (!inOctaves) return travel;
    const exact = min * (max / min) ** (travel / LOGARITHMIC_STEPS);
    return clamp(Number((step > 0 ? Math.round(exact / step) * step : exact).toPrecision(12)));
  };

  const range = inOctaves ? { min: 0, max: LOGARITHMIC_STEPS, step: 1 } : { min, max, step };
  const slider = field(idOf(owner, label, 'slider'), { type: 'range', ...range, value: toTravel(value) });
  const typed = field(idOf(owner, label, 'value'), { type: 'number', min, max, step, value });
  slider.ariaLabel = label;
  typed.ariaLabel = `${label}, typed`;

  const readTyped = (): number => Number.parseFloat(typed.value) || 0;
  const take = (number: number): void => {
    slider.value = String(toTravel(number));
    set(number);
  };
  const bringIntoRange = (): void => {
    if (clamp(readTyped()) === readTyped()) return;
    typed.value = String(clamp(readTyped()));
    take(readTyped());
  };
  slider.addEventListener('input', () => {
    typed.value = String(fromTravel(slider.valueAsNumber));
    set(readTyped());
  });
  typed.addEventListener('input', () => take(readTyped()));
  typed.addEventListener('blur', bringIntoRange);
  typed.addEventListener('keydown', ({ key }) => key === 'Enter' && bringIntoRange());
  return row(unit ? `${label} (${unit})` : label, slider, typed);
}

export function selectRow(owner: Owner, [label, options, value, set]: ChoiceControl): HTMLElement {
  const id = idOf(owner, label, 'select');
  const items = optionsOf(options).map((option) => element('option', { value: option.value }, option.label));
  const select = element('select', { id, name: id, autocomplete: 'off' }, ...items);
  select.value = String(value);
  select.addEventListener('change', () => set(select.value));
  return row(label, select);
}

export function radioRow(owner: Owner, [label, options, value, set]: ChoiceControl): HTMLElement {
  const name = idOf(owner, label, 'radio');
  const buttons = optionsOf(options).map((option, index) => {
    const checked = option.value === String(value);
    const radio = field(`${name}-${index}`, { type: 'radio', name, value: option.value, checked });
    radio.addEventListener('change', () => set(option.value));
    return element('label', { htmlFor: radio.id }, radio, option.label);
  });
  const group = element('div', { className: 'radio-group', role: 'radiogroup', ariaLabel: label }, ...buttons);
  return element('div', { className: 'parameter-row' }, element('label', {}, `${label}:`), group);
}

export function checkboxRow(owner: Owner, label: string, checked: boolean, set: (on: boolean) => void): HTMLElement {
  const box = field(idOf(owner, label, 'checkbox'), { type: 'checkbox', checked });
  box.addEventListener('change', () => set(box.checked));
  return row(label, box);
}
