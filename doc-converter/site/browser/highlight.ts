import hljs from 'highlight.js/lib/core';
import bash from 'highlight.js/lib/languages/bash';
import css from 'highlight.js/lib/languages/css';
import diff from 'highlight.js/lib/languages/diff';
import javascript from 'highlight.js/lib/languages/javascript';
import json from 'highlight.js/lib/languages/json';
import less from 'highlight.js/lib/languages/less';
import scss from 'highlight.js/lib/languages/scss';
import typescript from 'highlight.js/lib/languages/typescript';
import xml from 'highlight.js/lib/languages/xml';
import yaml from 'highlight.js/lib/languages/yaml';

/** Longer code stays plain, so that it cannot hold up the page. */
const LONGEST = 50_000;
const BLOCK = /(<(script|style)\b(?:"[^"]*"|[^">])*>)([^]*?)(?=<\/\2>)/g;

Object.entries({ bash, css, diff, javascript, json, less, scss, typescript, xml, yaml }).forEach(([name, grammar]) =>
  hljs.registerLanguage(name, grammar),
);
hljs.registerAliases(['shell', 'console'], { languageName: 'bash' });
hljs.registerAliases(['sass'], { languageName: 'scss' });

function colored(code: string, language: string): string {
  return hljs.highlight(code, { language: hljs.getLanguage(language) ? language : 'xml', ignoreIllegals: true }).value;
}

/** A single-file component: markup, with each script and style in the language that its tag names. */
function component(code: string): string {
  let html = '';
  let done = 0;
  for (const { 0: whole, 1: opening = '', 2: tag, 3: body = '', index } of code.matchAll(BLOCK)) {
    const language = /\blang=["'](\w+)/.exec(opening)?.[1] ?? (tag === 'script' ? 'javascript' : 'css');
    html += `${colored(code.slice(done, index) + opening, 'xml')}<span class="in-${tag}">${colored(body, language)}</span>`;
    done = index + whole.length;
  }
  return html + colored(code.slice(done), 'xml');
}

/** Cuts highlighted HTML at its line ends. A span that crosses one is closed there, and opened again. */
function byLine(html: string): string[] {
  const open: string[] = [];
  return html.split('\n').map((line) => {
    const before = open.join('');
    for (const [tag] of line.matchAll(/<[^>]*>/g)) {
      if (tag.startsWith('</')) open.pop();
      else open.push(tag);
    }
    return `${before}${line}${'</span>'.repeat(open.length)}\n`;
  });
}

/** Where each line has an element of its own, for its marks or its number, those elements stay. */
function show(code: HTMLElement, html: string): void {
  const lines = code.matches('[data-lines] > *') ? [...code.children] : [];
  const colours = lines.length > 0 ? byLine(html) : [];
  if (lines.length === 0) {
    code.parentElement?.removeAttribute('data-lines');
    code.innerHTML = html;
  } else if (colours.length === lines.length + 1) lines.forEach((line, at) => (line.innerHTML = colours[at] ?? ''));
}

export function highlight(code: HTMLElement): void {
  const language = code.className.replace('language-', '');
  const text = code.textContent;
  if (text.length > LONGEST) return;
  // highlight.js escapes the text that it is given.
  if (language === 'vue' || language === 'html') show(code, component(text));
  else if (hljs.getLanguage(language)) show(code, colored(text, language));
}
