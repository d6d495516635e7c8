// Mermaid needs inline styles, which the page's policy forbids. So it runs in a sandboxed frame, and the page shows what
// it draws as an image, in which nothing can run or load.
import { all, element, word } from '../page.ts';
import { isDark, onThemeChange } from '../theme.ts';
import type { DiagramAnswer, DiagramRequest } from './diagram-messages.ts';

function ask(frame: HTMLIFrameElement, request: DiagramRequest): Promise<DiagramAnswer> {
  return new Promise((resolve) => {
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = ({ data }: MessageEvent<DiagramAnswer>) => resolve(data);
    frame.contentWindow?.postMessage(request, '*', [port2]);
  });
}

/** Gives the function that shows an answer in place of the source, which stays below it, folded. */
function prepare(code: HTMLElement): (answer: DiagramAnswer) => void {
  const block = code.closest('.code') ?? code;
  const figure = element('div', { class: 'diagram' });
  block.replaceWith(figure);
  figure.append(block);
  return (answer) => {
    if ('error' in answer) {
      figure.replaceChildren(block, element('p', { class: 'drawing-error' }, `${word('notDrawn')} ${answer.error}`));
      return;
    }
    const image = element('img', {
      src: `data:image/svg+xml,${encodeURIComponent(answer.svg)}`,
      alt: answer.label || word('diagram'),
    });
    figure.replaceChildren(image, element('details', {}, element('summary', {}, word('diagramSource')), block));
  };
}

export function drawDiagrams(): void {
  const src = all('[data-diagram-frame]')[0]?.dataset.diagramFrame;
  if (!src) return;
  const diagrams = all('.prose pre > code.language-mermaid').map((code) => ({
    source: code.textContent,
    show: prepare(code),
  }));
  const frame = element('iframe', {
    src,
    sandbox: 'allow-scripts',
    class: 'diagram-frame',
    title: word('diagram'),
    'aria-hidden': 'true',
    tabindex: '-1',
  });
  let queue = new Promise((resolve) => frame.addEventListener('load', resolve));
  const drawAll = (): void => {
    for (const { source, show } of diagrams)
      queue = queue.then(() => ask(frame, { source, dark: isDark() })).then(show);
  };
  document.body.append(frame);
  drawAll();
  onThemeChange(drawAll);
}
