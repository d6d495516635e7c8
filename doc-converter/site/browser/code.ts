// Highlights code blocks and gives them their tools, once the text is on the screen.
import { highlight } from './highlight.ts';
import { all, element, word } from './page.ts';

const COPIED_MILLISECONDS = 1500;

async function copy(code: HTMLElement): Promise<void> {
  try {
    await navigator.clipboard.writeText(code.textContent);
  } catch {
    // There is no clipboard API on plain HTTP, which is usual on an intranet.
    getSelection()?.selectAllChildren(code);
    document.execCommand('copy');
    getSelection()?.removeAllRanges();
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

all('.prose pre').forEach(addTools);
all('.prose pre > code[class]').forEach(highlight);
