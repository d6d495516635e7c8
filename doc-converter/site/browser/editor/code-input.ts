import { highlight } from '../highlight.ts';
import { element, word } from '../page.ts';

const INDENT = '  ';

export interface CodeInput {
  focus(): void;
  replaceText(text: string): void;
}

/**
 * Makes a code block editable. A transparent text area lies over the highlighted code, so that undo, input methods and
 * screen readers work as in any other.
 */
export function codeInput(pre: HTMLElement, code: HTMLElement, onChange: () => void): CodeInput {
  const area = element('textarea', {
    'aria-label': word('editorLabel'),
    autocomplete: 'off',
    autocapitalize: 'off',
    autocorrect: 'off',
    spellcheck: 'false',
    wrap: 'off',
    rows: '1',
  });
  area.value = code.textContent;
  const paint = (): void => {
    code.textContent = area.value;
    highlight(code);
  };
  // Without line numbers and marks, which the text area could not follow.
  paint();
  const update = (): void => {
    paint();
    // It scrolled to its caret before the code had grown.
    area.scrollTo(0, 0);
    onChange();
  };
  area.addEventListener('input', update);
  area.addEventListener('keydown', indenting(area));
  code.setAttribute('aria-hidden', 'true');
  pre.removeAttribute('tabindex');
  pre.classList.add('editing');
  pre.append(area);
  return {
    focus() {
      area.setSelectionRange(0, 0);
      area.focus({ preventScroll: true });
    },
    replaceText(text) {
      area.value = text;
      update();
    },
  };
}

/** Enter keeps the line's indent, and Tab indents. After Escape, Tab moves the focus as usual. */
function indenting(area: HTMLTextAreaElement): (event: KeyboardEvent) => void {
  let leaving = false;
  return (event) => {
    const isPlain = !(event.shiftKey || event.ctrlKey || event.metaKey || event.altKey || event.isComposing);
    const isIndent = event.key === 'Tab' && !leaving && area.selectionStart === area.selectionEnd;
    leaving = event.key === 'Escape';
    if (!isPlain || !(isIndent || event.key === 'Enter')) return;
    const line = area.value.slice(0, area.selectionStart).split('\n').at(-1) ?? '';
    // Unlike setting the value, this can be undone.
    if (document.execCommand('insertText', false, isIndent ? INDENT : `\n${/^[ \t]*/.exec(line)?.[0]}`))
      event.preventDefault();
  };
}
