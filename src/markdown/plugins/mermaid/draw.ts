import type { Mermaid } from 'mermaid';

export interface Drawing {
  src: string;
  width: number;
  height: number;
  title?: string;
}

/**
 * Mermaid measures a diagram in the page, where an image that it names would be fetched. So one that
 * could name any, plainly or through an escape, is not drawn.
 */
const MAY_FETCH =
  /\b(?:img|icon|src|srcset|href|poster|background|data|sprite)["']?\s*[:=]\s*(?:["'@/]|https?:)|\bimg["']?\s*:|<(?:img|image|video|audio|source|style|link|svg|input|object|embed|iframe|table)|url\s*\(|image-set|@import|\\[^n]|!\[/i;

/** An image takes its colour scheme from the element that shows it, so it follows the theme by itself. */
const DARK = '@media (prefers-color-scheme: dark) { :root { filter: invert(0.905) hue-rotate(180deg) } }';

export const isSafeToDraw = (source: string) => !MAY_FETCH.test(source);

let count = 0;

function setAttributes(element: Element, attributes: Record<string, string | number>) {
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, String(value));
}

/** Mermaid measures in the page. Left to itself it lengthens the body meanwhile, and after some failures for good. */
async function render(mermaid: Mermaid, source: string) {
  const stage = document.body.appendChild(document.createElement('div'));
  stage.style.cssText = 'position: fixed; top: 0; left: 0; width: 100%; min-width: 600px; visibility: hidden';
  try {
    return (await mermaid.render(`confab-diagram-${count++}`, source, stage)).svg;
  } finally {
    stage.remove();
  }
}

/** Draws a diagram as an image, in which no script runs and nothing loads. Rejects if it cannot. */
export async function draw(mermaid: Mermaid, source: string): Promise<Drawing> {
  if (!isSafeToDraw(source)) throw new Error('The diagram may load an image.');
  mermaid.initialize({
    startOnLoad: false,
    securityLevel: 'strict',
    suppressErrorRendering: true,
    htmlLabels: false,
    theme: 'neutral',
    // A font that the page has loaded is not available inside an image.
    fontFamily: 'system-ui, sans-serif',
    themeVariables: { fontSize: '14px' },
    secure: [
      'secure',
      'securityLevel',
      'startOnLoad',
      'maxTextSize',
      'maxEdges',
      'suppressErrorRendering',
      'htmlLabels',
      'themeCSS',
      'fontFamily',
      'dompurifyConfig',
    ],
  });
  const svg = await render(mermaid, source);

  // Mermaid writes HTML, and an image must be XML.
  const root = new DOMParser().parseFromString(svg, 'text/html').querySelector('svg')!;
  const { x, y, width, height } = root.viewBox.baseVal;
  const create = (tag: string) => root.ownerDocument.createElementNS(root.namespaceURI, tag);
  // A sheet of its own keeps it legible in a browser that gives images the system's scheme.
  const sheet = create('rect');
  setAttributes(sheet, { x, y, width, height, style: 'fill: white; stroke: none' });
  setAttributes(root, { width, height, style: '' });
  root.prepend(sheet);
  root.appendChild(create('style')).textContent = DARK;
  const src = `data:image/svg+xml,${encodeURIComponent(new XMLSerializer().serializeToString(root))}`;
  return { src, width, height, title: root.querySelector(':scope > title')?.textContent ?? undefined };
}
