export interface SearchablePage {
  url: string;
  title: string;
  label: string;
  sections: [id: string, heading: string, text: string][];
}

export interface Hit {
  page: SearchablePage;
  anchor: string;
  heading: string;
  text: string;
  score: number;
}

const MOST_HITS = 30;
const MOST_HITS_A_PAGE = 3;

/**
 * A pattern for each word of a query. They match anywhere, because Chinese has no spaces to cut words at, and with or
 * without hyphens, so that `iconSize` finds `icon-size`.
 */
export function termsOf(query: string): RegExp[] {
  const escaped = (character: string): string => character.replace(/[\\^$.*+?()[\]{}|/]/, '\\$&');
  const words = query
    .normalize('NFKC')
    .split(/\s+/)
    .map((text) => [...text.replaceAll('-', '')]);
  return words
    .filter((characters) => characters.length > 0)
    .map((characters) => new RegExp(characters.map(escaped).join('-?'), 'iu'));
}

/** Higher for a whole word than for its start, and for its start than for its middle. */
function fit(term: RegExp, text: string): number {
  const match = term.exec(text);
  if (!match) return 0;
  const starts = !/[a-z-]/i.test(text[match.index - 1] ?? ' ');
  const ends = !/[a-z-]/i.test(text[match.index + match[0].length] ?? ' ');
  return 1 + Number(starts) + Number(starts && ends) + match[0].length / text.length;
}

export function search(pages: SearchablePage[], terms: RegExp[]): Hit[] {
  if (terms.length === 0) return [];
  const hits = pages.flatMap((page) => hitsIn(page, terms).sort(byScore).slice(0, MOST_HITS_A_PAGE));
  return hits.sort(byScore).slice(0, MOST_HITS);
}

function byScore(a: Hit, b: Hit): number {
  return b.score - a.score;
}

function hitsIn(page: SearchablePage, terms: RegExp[]): Hit[] {
  const inName = terms.map((term) => Math.max(fit(term, page.title), fit(term, page.label), fit(term, page.url)));
  const sum = (scores: number[]): number => scores.reduce((a, b) => a + b);
  if (inName.every(Boolean)) {
    const text = page.sections.find((section) => section[2])?.[2] ?? '';
    return [{ page, anchor: '', heading: '', text, score: 100 * sum(inName) }];
  }
  return page.sections.flatMap(([anchor, heading, text]) => {
    const weight = /props|events|slots|属性|事件|插槽/i.test(heading) ? 6 : 1;
    const scores = terms.map((term, i) =>
      Math.max(10 * (inName[i] ?? 0), 5 * fit(term, heading), weight * fit(term, text)),
    );
    return scores.every(Boolean) ? [{ page, anchor, heading, text, score: sum(scores) }] : [];
  });
}
