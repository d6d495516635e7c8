import { all } from '../page.ts';

const SHORT_CELL = 12;
const NOTHING = /^[-—–]?$/;

/**
 * Marks a table whose columns cannot stand side by side on a phone, and gives each cell the name of its column. There,
 * the stylesheet shows each row as a block. A table with merged cells keeps its shape, and scrolls.
 */
function labelCells(table: HTMLTableElement): void {
  const [head, ...rows] = [...table.rows].map((row) => [...row.cells]);
  if (!head || head.length < 3 || !table.tHead || table.querySelector('[colspan], [rowspan], table')) return;
  if (head.length < 4 && rows.flat().every((cell) => cell.textContent.length <= SHORT_CELL)) return;
  table.classList.add('stacked');
  for (const [, ...cells] of rows) {
    cells.forEach((cell, index) => {
      cell.dataset.label = head[index + 1]?.textContent.trim() ?? '';
      cell.classList.toggle('blank', NOTHING.test(cell.textContent.trim()) && !cell.querySelector('img, input'));
    });
  }
}

/** Generated tables have rules of their own. Any other that is too wide with its names on one line gets to wrap them. */
export function fitTables(): void {
  const tables = all<HTMLTableElement>('.prose [data-table] > table:not(.members)');
  tables.forEach(labelCells);
  const sizes = new ResizeObserver((boxes) => {
    const tooWide = boxes.filter(({ target }) => target.scrollWidth > target.clientWidth);
    // Changing a size inside the observer's callback would be reported as an error.
    requestAnimationFrame(() => tooWide.forEach(({ target }) => target.classList.add('tight')));
  });
  tables.forEach(({ parentElement }) => parentElement && sizes.observe(parentElement));
}
