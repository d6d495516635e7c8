// Loaded by pages that have formulas. It turns their TeX into MathML, which the browser lays out with no web font.
import temml from 'temml';
import { all, element, word } from './page.ts';

for (const code of all('.prose code.language-math')) {
  const block = code.closest('pre');
  const displayMode = block !== null || code.parentElement?.dataset.math === 'display';
  // A long formula scrolls, and a keyboard must be able to scroll it.
  const place = element('span', displayMode ? { class: 'formula', tabindex: '0' } : {});
  try {
    temml.render(code.textContent, place, { displayMode, annotate: true, throwOnError: true, maxSize: [50, 600] });
    (block ?? code).replaceWith(place);
  } catch (error) {
    const cause =
      error instanceof Error ? (error.message.trim().split('\n')[0] ?? '').replace(/:\s*$/, '') : String(error);
    (block ?? code).after(element('span', { class: 'drawing-error' }, ` ${word('notDrawn')} ${cause}`));
  }
}
