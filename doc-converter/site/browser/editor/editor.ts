import { element, word } from '../page.ts';
import { connect } from '../stage/connect.ts';
import { codeInput } from './code-input.ts';

const PAUSE_MILLISECONDS = 300;

/** Adds an Edit button to a demo. Nothing more is loaded until it is pressed. */
export function offerEditing(frame: HTMLIFrameElement, code: HTMLElement): void {
  const edit = element('button', { type: 'button', class: 'text-button' }, word('edit'));
  const pre = code.closest('pre');
  if (!pre) return;
  pre.parentElement?.querySelector('.code-tools')?.prepend(edit);

  edit.addEventListener('click', () => {
    const original = code.textContent;
    const send = connect(frame, ({ live }) => live === 'ready' && compile());
    const compile = (): void =>
      send({ edit: { original, source: code.textContent, styleNotice: word('styleNotCompiled') } });
    let timer: number | undefined;
    const input = codeInput(pre, code, () => {
      clearTimeout(timer);
      timer = setTimeout(compile, PAUSE_MILLISECONDS);
    });
    const reset = element('button', { type: 'button', class: 'text-button' }, word('reset'));
    reset.addEventListener('click', () => input.replaceText(original));
    edit.replaceWith(reset);
    input.focus();
    // A new `src` would add a step to the browser's history, unless the frame is out of the page meanwhile.
    const [parent, next] = [frame.parentNode, frame.nextSibling];
    frame.remove();
    frame.src = frame.src.replace(/#|$/, '&live$&');
    frame.loading = 'eager';
    parent?.insertBefore(frame, next);
  });
}
