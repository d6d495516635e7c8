import type { Box } from './messages.ts';

export interface Painted {
  element: Element;
  /** What is left of it after its ancestors' clipping. It may reach beyond the window. */
  box: Box;
  /** Whether it is placed against the window, or is inside something that is. */
  fixed: boolean;
}

/** The clipping that an ancestor passes down, by the `position` of the element that gets it. */
interface Clips {
  inFlow: Box;
  absolute: Box;
  /** Null while the window is the containing block of fixed elements. */
  fixed: Box | null;
}

const EVERYWHERE: Box = { top: -Infinity, right: Infinity, bottom: Infinity, left: -Infinity };
const REPLACED = /^(img|svg|canvas|video|iframe|input|textarea|select)$/;
/** A tooltip that is a pseudo-element cannot be measured. It is taken to lie within this distance of its element. */
const PSEUDO_TOOLTIP_REACH = 64;

function intersection(a: Box, b: Box): Box {
  return {
    top: Math.max(a.top, b.top),
    right: Math.min(a.right, b.right),
    bottom: Math.min(a.bottom, b.bottom),
    left: Math.max(a.left, b.left),
  };
}

export function union(boxes: Box[]): Box | undefined {
  if (boxes.length === 0) return undefined;
  const least = (side: keyof Box): number => Math.floor(Math.min(...boxes.map((box) => box[side])));
  const most = (side: keyof Box): number => Math.ceil(Math.max(...boxes.map((box) => box[side])));
  return { top: least('top'), right: most('right'), bottom: most('bottom'), left: least('left') };
}

export function fillsHeight(box: Box): boolean {
  return box.top <= 1 && box.bottom >= innerHeight - 1;
}

export function fillsWindow(box: Box): boolean {
  return fillsHeight(box) && box.right - box.left > innerWidth * 0.9;
}

/** False for a box that only holds others, such as the empty container of a library's toasts. */
function paints(element: Element, style: CSSStyleDeclaration): boolean {
  return (
    style.visibility === 'visible' &&
    (!/^rgba\(.*, 0\)$|\/ 0\)$/.test(style.backgroundColor) ||
      style.backgroundImage !== 'none' ||
      style.boxShadow !== 'none' ||
      style.borderWidth !== '0px' ||
      REPLACED.test(element.localName) ||
      [...element.childNodes].some((node) => node instanceof Text && node.data.trim() !== ''))
  );
}

function clipOf(style: CSSStyleDeclaration, box: Box): Box {
  // A dialog's scroller fills the window. What it holds is not cut off once the window is large enough.
  const isScroller = style.position === 'fixed' && fillsWindow(box);
  if ((isScroller && /auto|scroll/.test(style.overflowY)) || /^(inline|contents)$/.test(style.display))
    return EVERYWHERE;
  const clipsAll = style.clipPath !== 'none' || style.clip !== 'auto' || /paint|strict|content/.test(style.contain);
  const { top, bottom } = clipsAll || style.overflowY !== 'visible' ? box : EVERYWHERE;
  const { left, right } = clipsAll || style.overflowX !== 'visible' ? box : EVERYWHERE;
  return { top, right, bottom, left };
}

function hasPseudoTooltip(element: Element): boolean {
  return ['::before', '::after'].some((pseudo) => {
    const { position, content } = getComputedStyle(element, pseudo);
    return position === 'absolute' && /^"..+"$/.test(content);
  });
}

/** The visible elements that are fixed, or that reach above `top` or below `bottom`. */
export function paintedOutside(top: number, bottom: number): Painted[] {
  const found: Painted[] = [];
  const view: Box = { top: 0, right: innerWidth, bottom: innerHeight, left: 0 };
  const active = new Set(document.querySelectorAll(':hover, :focus-visible'));
  const add = (element: Element, box: Box, fixed: boolean, isSeen: () => boolean): void => {
    const shown = intersection(box, view);
    const inWindow = shown.bottom - shown.top > 1 && shown.right - shown.left > 1;
    if (inWindow && (fixed || box.top < top - 1 || box.bottom > bottom + 1) && isSeen())
      found.push({ element, box, fixed });
  };

  const visit = (element: Element, outer: Clips, inFixed: boolean): void => {
    const style = getComputedStyle(element);
    // A closed <details> keeps the boxes of its content.
    if (style.opacity === '0' || (style.display !== 'contents' && !element.checkVisibility())) return;
    const { position } = style;
    const inTopLayer = position !== 'static' && element.matches(':modal, :popover-open');
    const clips = inTopLayer ? { inFlow: EVERYWHERE, absolute: EVERYWHERE, fixed: null } : outer;
    const clip =
      position === 'fixed' ? (clips.fixed ?? EVERYWHERE) : position === 'absolute' ? clips.absolute : clips.inFlow;
    const fixed = inFixed || (position === 'fixed' && clips.fixed === null);
    const box = element.getBoundingClientRect();
    add(element, intersection(box, clip), fixed, () => paints(element, style));
    if (inTopLayer && element.matches(':modal')) add(element, view, true, () => true);
    if (active.has(element)) {
      const reach = { ...view, top: box.top - PSEUDO_TOOLTIP_REACH, bottom: box.bottom + PSEUDO_TOOLTIP_REACH };
      add(element, intersection(reach, view), false, () => hasPseudoTooltip(element));
    }
    const children = [...element.children, ...(element.shadowRoot?.children ?? [])];
    if (children.length === 0 || element.localName === 'svg') return;
    const inFlow = intersection(clip, clipOf(style, box));
    const holdsFixed = style.transform !== 'none' || style.filter !== 'none' || style.willChange.includes('transform');
    const inner = {
      inFlow,
      absolute: holdsFixed || position !== 'static' ? inFlow : clips.absolute,
      fixed: holdsFixed ? inFlow : clips.fixed,
    };
    for (const child of children) visit(child, inner, fixed);
  };

  for (const element of document.body.children)
    visit(element, { inFlow: EVERYWHERE, absolute: EVERYWHERE, fixed: null }, false);
  return found;
}
