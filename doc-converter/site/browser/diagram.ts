// In the sandboxed frame that draws a page's Mermaid diagrams. The page sends one at a time.
import type { DiagramAnswer, DiagramRequest, Drawing } from './prose/diagram-messages.ts';

declare const mermaid: {
  initialize(settings: object): void;
  render(id: string, source: string): Promise<{ svg: string }>;
};

async function draw({ source, dark }: DiagramRequest): Promise<Drawing> {
  mermaid.initialize({
    startOnLoad: false,
    securityLevel: 'strict',
    suppressErrorRendering: true,
    theme: dark ? 'dark' : 'default',
  });
  const { svg } = await mermaid.render('diagram', source);
  // Mermaid writes HTML, while an image must be XML, and needs a size of its own.
  const image = new DOMParser().parseFromString(svg, 'text/html').querySelector('svg');
  if (!image) throw new Error('Mermaid drew nothing');
  const { width, height } = image.viewBox.baseVal;
  if (width > 0) {
    image.setAttribute('width', String(width));
    image.setAttribute('height', String(height));
  }
  const label = [...image.querySelectorAll(':scope > :is(title, desc)')].map((part) => part.textContent).join('. ');
  return { svg: new XMLSerializer().serializeToString(image), label };
}

addEventListener('message', ({ source, data, ports: [port] }: MessageEvent<DiagramRequest>) => {
  if (source !== parent) return;
  const answer = (result: DiagramAnswer): void => port?.postMessage(result);
  draw(data).then(answer, (error: unknown) =>
    answer({ error: error instanceof Error ? error.message : String(error) }),
  );
});
