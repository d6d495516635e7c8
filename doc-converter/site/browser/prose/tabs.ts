import { element } from '../page.ts';

/** Turns a code group, which is a stack of captioned blocks, into tabs. */
export function makeTabs(group: HTMLElement, position: number): void {
  const panels = [...group.querySelectorAll<HTMLElement>(':scope > figure[data-code]')];
  const tabs = panels.map((figure, index) => {
    const id = `nh-group-${position}-${index}`;
    const caption = figure.querySelector('figcaption');
    const tab = element(
      'button',
      { type: 'button', role: 'tab', id: `${id}-tab`, 'aria-controls': id },
      caption?.textContent ?? '',
    );
    caption?.remove();
    figure.id = id;
    figure.setAttribute('role', 'tabpanel');
    figure.setAttribute('aria-labelledby', tab.id);
    tab.addEventListener('click', () => select(index));
    tab.addEventListener('keydown', (event) => {
      const next = { ArrowLeft: index - 1, ArrowRight: index + 1, Home: 0, End: -1 }[event.key];
      if (next === undefined || event.altKey || event.metaKey) return;
      event.preventDefault();
      select((next + panels.length) % panels.length)?.focus();
    });
    return tab;
  });

  function select(chosen: number): HTMLElement | undefined {
    tabs.forEach((tab, index) => {
      tab.setAttribute('aria-selected', String(index === chosen));
      tab.tabIndex = index === chosen ? 0 : -1;
    });
    panels.forEach((panel, index) => (panel.hidden = index !== chosen));
    return tabs[chosen];
  }

  panels[0]?.before(element('div', { role: 'tablist' }, ...tabs));
  select(0);
}
