// The small modules that stand for an SVG component or a worker.
import { Problem } from '../problem.ts';
import type { Form } from './query.ts';

/** A single-file component that renders the image. Its content stays markup, so nothing in it is read as a template. */
export function svgComponent(file: string, svg: string): string {
  const [, start, content = ''] =
    /(<svg\b(?:[^>"']|"[^"]*"|'[^']*')*?)(?:\/>|>([^]*)<\/svg\s*>)/.exec(svg.replace(/<!--[^]*?-->/g, '')) ?? [];
  if (start === undefined)
    throw new Problem('syntax-error', 'The file has no <svg> element', 'Save it as SVG again.', { file, line: 1 });
  const markup = JSON.stringify(content).replaceAll('</', '<\\/');
  return `<template>${start} v-html="markup"></svg></template><script>export default { data: () => ({ markup: ${markup} }) };</script>`;
}

export function textUrl(mediaType: string, text: string): string {
  return `data:${mediaType};charset=utf-8;base64,${Buffer.from(text).toString('base64')}`;
}

/** The module for a worker whose whole script is `code`. */
export function workerModule(form: Form, code: string): string {
  const url = JSON.stringify(textUrl('text/javascript', code));
  if (form === 'worker-url') return `export default ${url};`;
  if (form === 'sharedworker') return `export default function (options) { return new SharedWorker(${url}, options); }`;
  return `let url;
    const blobUrl = () => (url ??= URL.createObjectURL(new Blob([${JSON.stringify(code)}], { type: 'text/javascript;charset=utf-8' })));
    export default ${form === 'worker' ? 'function (options) { return new Worker(blobUrl(), options); }' : 'blobUrl;'}`;
}
