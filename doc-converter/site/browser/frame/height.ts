/** Room for a dialog or a picker, which is placed against the window and so has no height of its own. */
const OVERLAY_HEIGHT = 520;
const SETTLE_MILLISECONDS = 60;

function hasOverlay(): boolean {
  return [...document.body.querySelectorAll('*')].some((element) => {
    const style = getComputedStyle(element);
    if (style.position !== 'fixed' || style.visibility === 'hidden') return false;
    const box = element.getBoundingClientRect();
    return box.height >= innerHeight && box.width > 0;
  });
}

export function reportHeight(): void {
  let timer: number | undefined;
  const report = (): void => {
    timer ??= setTimeout(() => {
      timer = undefined;
      parent.postMessage({ height: Math.max(document.body.offsetHeight, hasOverlay() ? OVERLAY_HEIGHT : 0) }, '*');
    }, SETTLE_MILLISECONDS);
  };
  new ResizeObserver(report).observe(document.body);
  new MutationObserver(report).observe(document.body, {
    subtree: true,
    childList: true,
    attributeFilter: ['style', 'class', 'open'],
  });
}
