// The site's editor uses this too, so it imports nothing.

const OWN_BLOCK = /^[ \t]*<(script|style)[\s>]/m;

/**
 * A code block as a whole single-file component. Markup may stand bare before its script, as it would in a page. Lines
 * stay where they are.
 */
export function asComponent(source: string, needsOneRoot: boolean): string {
  const end = OWN_BLOCK.exec(source)?.index ?? source.length;
  const markup = source.slice(0, end).trimEnd();
  const visible = markup.replace(/<!--[^]*?-->/g, '').trim();
  if (visible === '' && end < source.length) return source;
  const inTemplate = /^(\s*(?:<!--[^]*?-->\s*)*<template>)([^]*)(<\/template>)$/.exec(markup);
  const isComponent = inTemplate ? !needsOneRoot : /^<template(?:\s+(?:lang|src|functional)\b[^>]*)?>/.test(visible);
  if (isComponent) return source;
  const [, opening = '<template>', content = markup] = inTemplate ?? [];
  const root = needsOneRoot ? `<div>${content}</div>` : content;
  return `${opening}${root}</template>${source.slice(markup.length)}`;
}
