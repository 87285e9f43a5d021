import type { EmbedOptions } from './types';

/** What a length comes to in this window, for a place that takes only pixels or has another window. */
export function toPixels(length: EmbedOptions['width'], side: 'width' | 'height', container: Element) {
  if (typeof length !== 'string') return length;
  const probe = document.createElement('div');
  probe.style.cssText = `all:initial;position:fixed;${side}:${length}`;
  // Beside the chat, where it has the same CSS variables.
  container.after(probe);
  const pixels = parseFloat(getComputedStyle(probe)[side]);
  probe.remove();
  return pixels >= 0 ? pixels : undefined;
}
