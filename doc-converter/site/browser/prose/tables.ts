const SHORT_CELL = 12;
const NOTHING = /^[-—–]?$/;

/**
 * Marks a table whose columns cannot stand side by side on a phone, and gives each cell the name of its column. There,
 * the stylesheet shows each row as a block. A table with merged cells keeps its shape, and scrolls.
 */
export function labelCells(table: HTMLTableElement): void {
  const [head, ...rows] = [...table.rows].map((row) => [...row.cells]);
  if (!head || head.length < 3 || !table.tHead || table.querySelector('[colspan], [rowspan], table')) return;
  if (head.length < 5 && rows.flat().every((cell) => cell.textContent.length <= SHORT_CELL)) return;
  table.classList.add('stacked');
  for (const [, ...cells] of rows) {
    cells.forEach((cell, index) => {
      cell.dataset.label = head[index + 1]?.textContent.trim() ?? '';
      cell.classList.toggle('blank', NOTHING.test(cell.textContent.trim()) && !cell.querySelector('img, input'));
    });
  }
}
