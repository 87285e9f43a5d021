// With React, the host imports KaTeX's stylesheet. The embed brings it in this file, with the fonts as
// bytes: that way they are checked like any code, and need no `font-src`.
import katex, { type KatexOptions } from 'katex';
import { css, fonts } from 'katex/dist/katex.min.css?embed';

// A shadow root cannot declare fonts.
for (const { family, data, ...descriptors } of fonts) {
  const bytes = Uint8Array.from(atob(data), (character) => character.charCodeAt(0));
  document.fonts.add(new FontFace(family, bytes, descriptors));
}

const sheet = new CSSStyleSheet();
sheet.replaceSync(css);

function render(tex: string, target: HTMLElement, options: KatexOptions) {
  const { adoptedStyleSheets } = target.getRootNode() as Document | ShadowRoot;
  if (adoptedStyleSheets && !adoptedStyleSheets.includes(sheet)) adoptedStyleSheets.push(sheet);
  katex.render(tex, target, { ...options, output: 'htmlAndMathml' });
}

export default { render };
