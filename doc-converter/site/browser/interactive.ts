import { offerEditing } from './editor/editor.ts';
import { all } from './page.ts';
import { Playground } from './playground/playground.ts';

/** Starts the page's playground and lets its demos be edited. The server marks both only where they can work. */
export function startPlaygroundAndEditors(): void {
  for (const box of all('[data-playground]')) {
    const [frame, code] = [box.querySelector('iframe'), box.querySelector<HTMLElement>('pre > code')];
    if (frame && code) new Playground(box, frame, code);
  }
  for (const figure of all('[data-editable-demos]').length > 0 ? all('figure[data-demo]') : []) {
    const [frame, code] = [
      figure.querySelector('iframe'),
      figure.querySelector<HTMLElement>('pre > code:is(.language-vue, .language-tsx, .language-jsx)'),
    ];
    if (frame && code) offerEditing(frame, code);
  }
}
