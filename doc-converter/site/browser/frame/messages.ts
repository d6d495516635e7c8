// What a page and a demo's frame tell each other. A frame runs pushed code, so the page checks all that it gets.

/** In pixels from the top left corner of the frame's window. */
export interface Box {
  top: number;
  right: number;
  bottom: number;
  left: number;
}

/** The window of an inline frame is its place in the page, with room for popups above and below that place. */
export interface Layout {
  /** The height of the place. Absent until the demo has one. */
  height?: number;
  above: number;
  below: number;
  /** Around all that is open. The page shows this part of the room. */
  popups?: Box;
  /** Whether a backdrop covers the window, which is then shown whole. */
  backdrop?: boolean;
  /** Around what the reader has just opened with a click or a key, to be scrolled into view. */
  opened?: Box;
}

export interface FromFrame {
  /** The frame has started, and asks for the theme. */
  started?: true;
  colorScheme?: 'light' | 'dark';
  layout?: Layout;
}

export interface FromPage {
  siteIsDark: boolean;
}

/** The most that a page grants. A taller demo scrolls inside its frame. */
export const LIMITS = { height: 10_000, above: 600, below: 1200 };

export function tellPage(message: FromFrame): void {
  parent.postMessage(message, '*');
}
