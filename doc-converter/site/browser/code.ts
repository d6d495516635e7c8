// Finishes an article once its text is on the screen: code blocks and their tools, tables, formulas and diagrams.
import { highlight } from './highlight.ts';
import { startPlaygroundAndEditors } from './interactive.ts';
import { all, element, root, word } from './page.ts';
import { drawDiagrams } from './prose/diagrams.ts';
import { fitTables } from './prose/tables.ts';
import { makeTabs } from './prose/tabs.ts';

const COPIED_MILLISECONDS = 1500;

/** A line that is marked as removed is no part of the code to take away. */
async function copy(pre: HTMLElement): Promise<void> {
  const kept = pre.cloneNode(true) as HTMLElement;
  kept.querySelectorAll('[data-marks~="removed"]').forEach((line) => line.remove());
  try {
    await navigator.clipboard.writeText(kept.textContent);
  } catch {
    // There is no clipboard API on plain HTTP, which is usual on an intranet.
    pre.after(kept);
    getSelection()?.selectAllChildren(kept);
    document.execCommand('copy');
    getSelection()?.removeAllRanges();
    kept.remove();
  }
}

function tool(icon: string, label: string, action: (button: HTMLElement) => void): HTMLElement {
  const button = element(
    'button',
    { type: 'button', class: 'tool', title: label, 'aria-label': label },
    element('i', { class: `icon icon-${icon}` }),
  );
  button.addEventListener('click', () => action(button));
  return button;
}

function addTools(pre: HTMLElement): void {
  const block = element('div', { class: 'code' });
  const status = element('span', { role: 'status' });
  const copyButton = tool('copy', word('copy'), () => {
    void copy(pre).then(() => {
      status.textContent = word('copied');
      setTimeout(() => (status.textContent = ''), COPIED_MILLISECONDS);
    });
  });
  const expandButton = tool('expand', word('expand'), () => {
    void (document.fullscreenElement ? document.exitFullscreen() : block.requestFullscreen());
  });
  pre.replaceWith(block);
  block.append(
    pre,
    element('div', { class: 'code-tools' }, status, copyButton, ...(document.fullscreenEnabled ? [expandButton] : [])),
  );
}

function loadMath(): void {
  const { search } = new URL((document.currentScript as HTMLScriptElement).src);
  document.head.append(
    element('link', { rel: 'stylesheet', href: `${root}assets/math.css${search}` }),
    element('script', { src: `${root}assets/math.js${search}` }),
  );
}

fitTables();
all('.prose [data-code-group]').forEach(makeTabs);
all('.prose pre:not(:has(> .language-math))').forEach(addTools);
if (all('.prose code.language-math').length > 0) loadMath();
drawDiagrams();
all('.prose pre > code[class]').forEach(highlight);
startPlaygroundAndEditors();
