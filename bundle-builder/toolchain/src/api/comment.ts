import type { Comment } from './protocol.ts';

/** Reads the inside of a block comment. Only a doc comment, which starts with a second star, says anything. */
export function commentOf(text: string | undefined): Comment {
  if (!text?.startsWith('*')) return {};
  const [first = '', ...tags] = text
    .replace(/^[ \t]*\*+/gm, '')
    .split(/(?:^|\s)@(?=[a-zA-Z]+(?:\s|$))/)
    .map((part) => part.replace(/\s+/g, ' ').trim());
  const tag = (name: RegExp): string | undefined =>
    tags.find((one) => name.test(one.split(' ', 1)[0] ?? ''))?.replace(/^\w+ ?/, '');
  const fields: Comment = {
    description: first || tag(/^(description|desc|en)$/) || undefined,
    since: tag(/^(since|version)$/)?.replace(/^v(?=\d)/, '') || undefined,
    deprecation: tag(/^deprecated$/),
    statedDefault: tag(/^default(Value)?$/) || undefined,
  };
  return Object.fromEntries(Object.entries(fields).filter(([, value]) => value !== undefined));
}
