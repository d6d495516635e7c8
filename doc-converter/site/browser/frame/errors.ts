/** Shows a demo's errors in its own frame, and returns the function that does so. */
export function showErrors(): (error: unknown) => void {
  const box = document.createElement('pre');
  box.className = 'nuthatch-error';
  box.setAttribute('role', 'alert');
  const shown = new Set<string>();
  const show = (error: unknown): void => {
    console.error(error);
    box.textContent = [...shown.add(error instanceof Error ? error.message : String(error))].slice(0, 5).join('\n');
    document.body.prepend(box);
    document.documentElement.dataset.state = 'failed';
  };
  // The scripts count as another origin's, so the browser may keep the message to its console.
  addEventListener('error', ({ error, message }: ErrorEvent) => {
    if (!message.startsWith('ResizeObserver loop')) show(error ?? `${message} See the browser's console.`);
  });
  // React 19 hands the error of an event handler to this, where its message is still known.
  window.reportError = show;
  addEventListener('unhandledrejection', ({ reason }) => reason instanceof Error && show(reason));
  // Sent before an edited demo or a playground is rendered again.
  addEventListener('nuthatch-retry', () => {
    shown.clear();
    box.remove();
    document.documentElement.dataset.state = 'mounted';
  });
  return show;
}
