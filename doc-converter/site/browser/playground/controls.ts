import { element, word } from '../page.ts';
import type { Control } from './state.ts';

export interface Field {
  row: HTMLElement;
  /** Shows a value that came from elsewhere. */
  show(value: unknown): void;
}

/** Undefined unsets the prop. */
type OnChange = (value: unknown) => void;
interface Input extends Pick<Field, 'show'> {
  parts: HTMLElement[];
}

const NUMBER = /^-?(0|[1-9]\d*)(\.\d*[1-9])?$/;
const PLAIN_TEXT = { autocomplete: 'off', autocapitalize: 'off', spellcheck: 'false' };
let ids = 0;

const textOf = (value: unknown): string => (typeof value === 'string' ? value : (JSON.stringify(value) ?? ''));

/** A component may have sixty props. Those that a reader is likeliest to try come first. */
export function inOrderOfUse(controls: Control[]): Control[] {
  const rank = ({ kind, initial, event }: Control): number => {
    const isMain = initial !== undefined || event !== undefined;
    if (kind === 'boolean') return isMain ? 2 : 3;
    return isMain ? 0 : kind === 'choice' ? 1 : kind === 'json' ? 5 : 4;
  };
  return [...controls].sort((a, b) => rank(a) - rank(b));
}

export function propField(control: Control, onChange: OnChange): Field | undefined {
  if (control.kind === 'function') return undefined;
  const id = `nh-control-${++ids}`;
  const { parts, show } = { boolean: checkbox, choice: select, text, number: text, json, date }[control.kind](
    control,
    id,
    onChange,
  );
  const mark = control.required ? [element('abbr', { title: word('required') }, '*')] : [];
  const label = element('label', { for: id, title: control.type }, control.name, ...mark);
  return { row: element('div', { class: `field field-${control.kind}` }, label, ...parts), show };
}

export function slotField(label: string, onChange: (text: string) => void): Field {
  const id = `nh-control-${++ids}`;
  const input = element('input', { id, type: 'text', autocomplete: 'off' });
  input.addEventListener('input', () => onChange(input.value));
  const row = element('div', { class: 'field' }, element('label', { for: id }, label), input);
  return { row, show: (value) => (input.value = textOf(value)) };
}

function checkbox({ defaultText, required, event }: Control, id: string, onChange: OnChange): Input {
  const input = element('input', { id, type: 'checkbox' });
  const usual = defaultText === 'true';
  const isKnown = usual || /^(false|)$/.test(defaultText);
  input.addEventListener('change', () =>
    onChange(input.checked === usual && isKnown && !required && !event ? undefined : input.checked),
  );
  return { parts: [input], show: (value) => (input.checked = Boolean(value ?? usual)) };
}

function select({ choices, defaultText, required }: Control, id: string, onChange: OnChange): Input {
  const unset = defaultText ? `${word('default')}: ${defaultText.replace(/^'(.+)'$/, '$1')}` : word('notSet');
  const options = choices.map((choice) => element('option', { value: textOf(choice) || "''" }, textOf(choice) || "''"));
  const first = element('option', { value: '' }, unset);
  first.disabled = required;
  const input = element('select', { id }, first, ...options);
  input.addEventListener('change', () => onChange(choices[input.selectedIndex - 1]));
  return { parts: [input], show: (value) => (input.selectedIndex = choices.indexOf(value) + 1) };
}

function text({ kind, choices, defaultText, takesNumbers }: Control, id: string, onChange: OnChange): Input {
  const type: Record<string, string> =
    kind === 'number' ? { type: 'number', step: 'any' } : { type: 'text', ...PLAIN_TEXT };
  const input = element('input', { id, placeholder: defaultText.replace(/^'(.*)'$/, '$1'), ...type });
  input.addEventListener('input', () => {
    const { value } = input;
    const isNumber = kind === 'number' || (takesNumbers && NUMBER.test(value));
    onChange(
      value === ''
        ? undefined
        : (choices.find((choice) => textOf(choice) === value) ?? (isNumber ? Number(value) : value)),
    );
  });
  const options = choices.map((choice) => element('option', { value: textOf(choice) }));
  if (options.length > 0) input.setAttribute('list', `${id}-choices`);
  const list = options.length > 0 ? [element('datalist', { id: `${id}-choices` }, ...options)] : [];
  return { parts: [input, ...list], show: (value) => (input.value = textOf(value)) };
}

function date(_: Control, id: string, onChange: OnChange): Input {
  const input = element('input', { id, type: 'datetime-local' });
  input.addEventListener('input', () => onChange(input.value || undefined));
  const show = (value: unknown): void => {
    const time = new Date(textOf(value));
    const local = new Date(time.getTime() - time.getTimezoneOffset() * 60_000);
    input.value = Number.isNaN(local.getTime()) ? '' : local.toISOString().slice(0, 16);
  };
  return { parts: [input], show };
}

/** While the text is not JSON, the prop keeps its last value. */
function json({ defaultText }: Control, id: string, onChange: OnChange): Input {
  const placeholder = /^(null|undefined|)$/.test(defaultText) ? 'JSON' : defaultText;
  const input = element('textarea', { id, rows: '1', placeholder, 'aria-describedby': `${id}-problem`, ...PLAIN_TEXT });
  const problem = element('small', { id: `${id}-problem` });
  const setValid = (isValid: boolean): void => {
    input.setAttribute('aria-invalid', String(!isValid));
    problem.textContent = isValid ? '' : word('notJson');
  };
  input.addEventListener('input', () => {
    let value: unknown;
    try {
      value = input.value.trim() === '' ? undefined : JSON.parse(input.value);
    } catch {
      return setValid(false);
    }
    setValid(true);
    onChange(value);
  });
  const show = (value: unknown): void => {
    input.value = JSON.stringify(value) ?? '';
    setValid(true);
  };
  return { parts: [input, problem], show };
}
