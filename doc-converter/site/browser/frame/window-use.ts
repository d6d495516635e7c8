// Notices demos that take their window for a screen. A frame that fitted their content would break them.

/** Notices content whose height follows the window's, as with `100vh`, and so would grow without end. */
export class WindowFollower {
  private last = { width: 0, window: 0, content: 0 };
  private repeats = 0;

  follows(content: number): boolean {
    const { last } = this;
    const step = innerHeight - last.window;
    if (step !== 0) {
      const inStep = innerWidth === last.width && Math.abs(content - last.content - step) <= Math.abs(step) * 0.1;
      this.repeats = inStep ? this.repeats + 1 : 0;
    }
    this.last = { width: innerWidth, window: innerHeight, content };
    return this.repeats >= 2;
  }
}

/** Gives a function that tells whether a script has since listened to the window's scrolling, as an endless list does. */
export function watchScrollListeners(): () => boolean {
  let listened = false;
  for (const target of [window, document] as EventTarget[]) {
    const add = target.addEventListener.bind(target);
    target.addEventListener = (type, ...rest) => {
      listened ||= type === 'scroll';
      add(type, ...rest);
    };
  }
  return () => listened;
}
