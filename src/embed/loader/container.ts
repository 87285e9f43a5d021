import { LAUNCHER_CSS } from '../built.generated';
import type { EmbedOptions } from '../options/types';

/** Makes room for a chat in `host`. When `signal` aborts, `host` is as it was. */
export function createContainer(host: HTMLElement, { mode, shadow }: EmbedOptions, signal: AbortSignal) {
  const root = host.shadowRoot ?? (shadow === false ? host : host.attachShadow({ mode: 'open' }));
  const styled = root.getRootNode() as Document | ShadowRoot;
  const container = root.appendChild(document.createElement('div'));
  container.style.display = 'contents';
  // Or the `title` of <confab-chat> would be a tooltip on everything.
  container.title = '';
  // Many sites hide whatever is :empty.
  const filler = host.appendChild(new Text(' '));
  signal.addEventListener('abort', () => {
    container.remove();
    filler.remove();
  });

  // Unlike a style element, a constructed sheet is allowed by any content security policy.
  function addStyles(css: string) {
    const sheet = new CSSStyleSheet();
    sheet.replaceSync(css);
    styled.adoptedStyleSheets.push(sheet);
    signal.addEventListener(
      'abort',
      () => (styled.adoptedStyleSheets = styled.adoptedStyleSheets.filter((other) => other !== sheet)),
    );
  }
  const box = mode === 'inline' ? '{display:block;height:560px}' : '{display:contents}';
  addStyles(LAUNCHER_CSS + (root === host ? '' : `:host${box}:host([hidden]){display:none}`));
  return { container, addStyles, signal };
}
