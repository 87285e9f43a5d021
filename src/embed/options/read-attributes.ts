import type { EmbedOptions } from './types';

/** An element's `data-` attributes as options, and on `<confab-chat>` its bare ones too. The values are still text. */
export function readAttributes(element: Element): EmbedOptions {
  const options: Record<string, unknown> = {};
  for (const { name, value } of element.attributes) {
    const bare = name.replace(/^data-/, '');
    if (bare !== name || element.localName === 'confab-chat')
      options[bare.replace(/-./g, (pair) => pair[1]!.toUpperCase())] = value;
  }
  return options;
}
