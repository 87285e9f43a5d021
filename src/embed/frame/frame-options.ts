import { offsetOf } from '../options/lengths';
import { isOption } from '../options/misspellings';
import { toPixels } from '../options/to-pixels';
import type { EmbedOptions } from '../options/types';
import type { FrameOptions } from './types';

/** The button and the panel as the page sees them. In the frame, `50vw` or a path would mean something else. */
function resolveInPage(options: EmbedOptions, container: Element) {
  const { width, height, offset, icon } = options;
  const { x, y } = offsetOf(options);
  return {
    width: toPixels(width, 'width', container),
    height: toPixels(height, 'height', container),
    offset: offset && { x: toPixels(x, 'width', container), y: toPixels(y, 'height', container) },
    icon: icon && URL.canParse(icon, document.baseURI) ? new URL(icon, document.baseURI).href : undefined,
  };
}

/** The options for the frame. It throws for one that cannot cross. */
export function toFrameOptions(
  { frameUrl, headers, tools, ...rest }: EmbedOptions,
  isLeft: boolean,
  container: Element,
): FrameOptions {
  if (rest.mode !== 'widget' && rest.mode !== 'inline')
    throw new TypeError(`mode cannot be "${rest.mode}" in an iframe. Use widget, inline.`);
  const options: FrameOptions = {
    // A name that is not an option is reported in the page, where its value may be a function.
    ...Object.fromEntries(Object.entries(rest).filter(([name]) => isOption(name))),
    ...resolveInPage(rest, container),
    position: `${rest.position?.startsWith('top') ? 'top' : 'bottom'}-${isLeft ? 'left' : 'right'}`,
    headers: typeof headers === 'function' || headers,
    tools: tools?.map(({ run, ...tool }) => tool),
  };
  for (const [name, value] of Object.entries(options)) {
    JSON.stringify(value, (_, each: unknown) => {
      if (typeof each !== 'function') return each;
      throw new TypeError(
        `${name} holds a function, and only headers and a tool's run can cross into an iframe.`,
      );
    });
  }
  return options;
}
