/** Sends touch events along with the mouse's, so that swipes and drags work on a desktop. */
export function emulateTouch(): void {
  if (matchMedia('(pointer: coarse)').matches) return;
  // Components test for this before they listen for touches.
  if (!('ontouchstart' in window)) Object.assign(window, { ontouchstart: null });
  let target: EventTarget | null = null;

  const send = (type: string, mouse: MouseEvent): void => {
    const { clientX, clientY, pageX, pageY, screenX, screenY } = mouse;
    const list = (points: object[]): object =>
      Object.assign(points, { item: (index: number) => points[index] ?? null });
    const changed = list([{ identifier: 1, target, clientX, clientY, pageX, pageY, screenX, screenY }]);
    const down = type === 'touchend' ? list([]) : changed;
    const event = new Event(type, { bubbles: true, cancelable: true });
    target?.dispatchEvent(Object.assign(event, { touches: down, targetTouches: down, changedTouches: changed }));
    if (type === 'touchend') target = null;
  };
  const begin = (mouse: MouseEvent): void => {
    target = mouse.button === 0 ? mouse.target : null;
    send('touchstart', mouse);
  };
  addEventListener('mousedown', begin, true);
  addEventListener('mousemove', (mouse) => send(mouse.buttons === 0 ? 'touchend' : 'touchmove', mouse), true);
  addEventListener('mouseup', (mouse) => send('touchend', mouse), true);
  addEventListener('dragstart', (event) => event.preventDefault());
  document.documentElement.classList.add('touch');
}
