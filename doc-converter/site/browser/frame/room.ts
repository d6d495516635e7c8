// Lays out an inline demo. Its window is taller than its place in the page, by some room above and below, and the page
// clips that room away until something opens in it. So a popup finds its room before it is placed, no resize closes it,
// and the page does not move.
import { type Box, type Layout, LIMITS, tellPage } from './messages.ts';
import { fillsHeight, fillsWindow, type Painted, paintedOutside, union } from './painted.ts';
import { watchScrollListeners, WindowFollower } from './window-use.ts';

interface Room {
  above: number;
  below: number;
}

/** Enough for a tooltip or a confirmation above, and for a date picker below. Larger popups flip, or get more. */
const USUAL_ROOM: Room = { above: 160, below: 480 };
const NO_ROOM: Room = { above: 0, below: 0 };
/** The least height of a demo with a fixed bar or button, and that of one that fills its window. */
const HEIGHT_WITH_FIXED = 240;
const HEIGHT_OF_SCREEN = 520;
const GAP = 16;
const MEASURE_MILLISECONDS = 50;
/** For this long after a click or a key, what appears counts as opened by it. */
const OPENING_MILLISECONDS = 1000;

const page = document.documentElement;

function isAnimating(): boolean {
  return document
    .getAnimations()
    .some(({ playState, effect }) => playState === 'running' && Number(effect?.getComputedTiming().endTime) < 1000);
}

function boxesOf(parts: Painted[]): Box[] {
  return parts.map(({ box }) => box);
}

class InlineLayout {
  /** What showed before the reader did anything is a part of the demo, and no popup. */
  private readonly resting = new WeakSet<Element>();
  private readonly follower = new WindowFollower();
  private engaged = false;
  private pressedAt = -Infinity;
  private readonly listensToScroll: () => boolean;
  /** Whether the demo has a window of a set height, in which it scrolls and shows its popups, as on a phone. */
  private isScreen = false;
  private wasTight = false;
  private heightForFixed = 0;
  private room = USUAL_ROOM;
  /** Room that was added for the popups that are open. */
  private extra = NO_ROOM;
  private sent: Layout = USUAL_ROOM;
  private timer: number | undefined;

  constructor(listensToScroll: () => boolean) {
    this.listensToScroll = listensToScroll;
  }

  watch(): void {
    const schedule = (): void => this.schedule();
    const listen = (types: string[], listener: () => void): void =>
      types.forEach((type) => addEventListener(type, listener, { capture: true, passive: true }));
    listen(['pointermove', 'pointerdown', 'click', 'keydown', 'keyup'], () => (this.engaged = true));
    listen(['click', 'keydown'], () => (this.pressedAt = performance.now()));
    listen(['resize', 'pointerover', 'pointerout', 'focusin', 'focusout', 'click', 'toggle'], schedule);
    listen(['transitionrun', 'transitionend', 'animationstart', 'animationend'], schedule);
    // What an edit or a playground's control brings up must not cover the editor or the controls.
    addEventListener('nuthatch-retry', () => (this.engaged &&= document.hasFocus()));
    addEventListener('blur', () => this.sent.popups && clickOutside());
    new ResizeObserver(schedule).observe(document.body);
    new MutationObserver(schedule).observe(document.body, { subtree: true, childList: true, attributes: true });
    this.measure();
  }

  private schedule(): void {
    this.timer ??= setTimeout(() => {
      this.timer = undefined;
      this.measure();
    }, MEASURE_MILLISECONDS);
  }

  private measure(): void {
    // A frame that is hidden has no size.
    if (innerWidth === 0) return;
    const content = document.body.getBoundingClientRect();
    this.isScreen ||=
      this.follower.follows(content.height) ||
      (!this.engaged && content.height > HEIGHT_OF_SCREEN && this.listensToScroll());
    if (this.isScreen || content.height > LIMITS.height)
      return this.apply(NO_ROOM, { ...NO_ROOM, height: this.isScreen ? HEIGHT_OF_SCREEN : LIMITS.height }, true);

    const painted = paintedOutside(content.top, content.bottom);
    if (!this.engaged) painted.forEach(({ element }) => this.resting.add(element));
    const parts = painted.filter(({ element }) => this.resting.has(element));
    const popups = painted.filter(({ element }) => !this.resting.has(element));
    const moving = isAnimating();
    if (moving) this.schedule();

    // A demo that depends on the edges of its window gets a window of just its own size, until a popup needs more.
    const hasFixed = parts.some(({ fixed }) => fixed);
    const isWide = document.body.scrollWidth > page.clientWidth + 1 && popups.length === 0;
    const tight = hasFixed || isWide || (this.wasTight && popups.length > 0);
    this.wasTight = tight;
    const base = !tight ? USUAL_ROOM : popups.length > 0 ? { above: 0, below: USUAL_ROOM.below } : NO_ROOM;
    if (popups.length === 0) this.extra = NO_ROOM;
    else if (!moving && this.hasAskedWindow()) this.widenFor(popups);
    const room = { above: base.above + this.extra.above, below: base.below + this.extra.below };

    // What rests outside the content, such as a tooltip that is always shown, becomes a part of the demo's place.
    const spill = union(boxesOf(parts.filter(({ fixed }) => !fixed)));
    const spillAbove = spill && spill.top < content.top ? Math.min(room.above, content.top - spill.top + GAP) : 0;
    const spillBelow =
      spill && spill.bottom > content.bottom ? Math.min(USUAL_ROOM.below, spill.bottom - content.bottom + GAP) : 0;
    const scrollbar = innerHeight - page.clientHeight;
    this.fitFixed(boxesOf(parts.filter(({ fixed }) => fixed)), moving);
    const height = Math.max(spillAbove + content.height + spillBelow + scrollbar, this.heightForFixed);

    const layout: Layout = {
      height: Math.min(LIMITS.height, Math.ceil(height)),
      above: Math.round(room.above - spillAbove),
      below: room.below,
      popups: union(boxesOf(popups)),
      backdrop: boxesOf(popups).some(fillsWindow),
    };
    if (popups.length > 0 && !moving && room.above === this.room.above && this.hasAskedWindow(layout))
      layout.opened = this.takeOpened(popups);
    this.apply(room, layout, tight);
  }

  private hasAskedWindow({ above, height = 0, below }: Layout = this.sent): boolean {
    return Math.abs(above + height + below - innerHeight) < 2;
  }

  /** Fixed parts take no height in the content, so the window grows until it cuts none of them off. */
  private fitFixed(boxes: Box[], moving: boolean): void {
    const all = union(boxes);
    if (!all) {
      this.heightForFixed = 0;
      return;
    }
    const lacking = moving || this.sent.below > 0 ? 0 : Math.max(-all.top, all.bottom - innerHeight);
    const wanted = boxes.some(fillsHeight) ? HEIGHT_OF_SCREEN : lacking > 1 ? innerHeight + lacking + GAP : 0;
    const bounded = this.hasAskedWindow() ? Math.min(HEIGHT_OF_SCREEN, wanted) : 0;
    this.heightForFixed = Math.max(this.heightForFixed, HEIGHT_WITH_FIXED, bounded);
  }

  /** Adds what the popups lack of the window. */
  private widenFor(popups: Painted[]): void {
    const all = union(boxesOf(popups.filter(({ box, element }) => !(fillsHeight(box) && isFixed(element)))));
    if (!all) return;
    const more = (side: keyof Room, lacking: number): number =>
      Math.min(LIMITS[side] - USUAL_ROOM[side], this.extra[side] + (lacking > 1 ? lacking + GAP : 0));
    this.extra = { above: more('above', -all.top), below: more('below', all.bottom - innerHeight) };
  }

  private takeOpened(popups: Painted[]): Box | undefined {
    if (performance.now() - this.pressedAt > OPENING_MILLISECONDS) return undefined;
    const box = union(boxesOf(popups).filter((one) => !fillsHeight(one)));
    if (box) this.pressedAt = -Infinity;
    return box;
  }

  private apply(room: Room, layout: Layout, tight: boolean): void {
    this.room = room;
    page.classList.toggle('nuthatch-tight', tight);
    page.classList.toggle('nuthatch-backdrop', layout.backdrop === true);
    setLengths({ offset: room.above, above: layout.above, height: layout.height ?? 0 });
    if (JSON.stringify(layout) !== JSON.stringify(this.sent)) tellPage({ layout });
    this.sent = layout;
  }
}

function isFixed(element: Element): boolean {
  return getComputedStyle(element).position === 'fixed';
}

function setLengths(lengths: Record<string, number>): void {
  for (const [name, pixels] of Object.entries(lengths)) page.style.setProperty(`--nuthatch-${name}`, `${pixels}px`);
}

/** A popup closes on a click elsewhere, but its library does not hear of a click in the page around the frame. */
function clickOutside(): void {
  // The focus may have gone to a frame inside the demo.
  if (document.hasFocus()) return;
  for (const type of ['pointerdown', 'mousedown', 'pointerup', 'mouseup', 'click']) {
    const Kind = type.startsWith('pointer') ? PointerEvent : MouseEvent;
    document.body.dispatchEvent(new Kind(type, { bubbles: true, cancelable: true, detail: 1 }));
  }
}

/** Asks for the room, which must be there before the demo mounts. Gives the function to call once it has. */
export function reserveRoom(): () => void {
  page.classList.add('nuthatch-roomy');
  setLengths({ offset: USUAL_ROOM.above });
  tellPage({ layout: USUAL_ROOM });
  // In a desktop library, such a listener is nearly always a popper's.
  const listensToScroll = page.classList.contains('nuthatch-phone') ? watchScrollListeners() : () => false;
  return () => new InlineLayout(listensToScroll).watch();
}
