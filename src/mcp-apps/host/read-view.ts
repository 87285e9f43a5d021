import { isObject, type JsonObject } from '../../backends/shared/json';

const VIEW_TYPE = 'text/html;profile=mcp-app';

export interface View {
  html: string;
  /** The domains that it declares. The sandbox page checks them. */
  csp?: unknown;
  displayModes?: unknown;
}

const isView = (content: unknown): content is JsonObject =>
  isObject(content) && String(content.mimeType).replace(/[\s"]/g, '').toLowerCase() === VIEW_TYPE;

const decode = (base64: string) =>
  new TextDecoder().decode(Uint8Array.from(atob(base64), (byte) => byte.charCodeAt(0)));

/** The view in the result of a `resources/read`. */
export function readView({ contents }: JsonObject): View {
  const content = (Array.isArray(contents) ? (contents as unknown[]) : []).find(isView);
  if (!content) throw new Error(`the resource has no content of the type ${VIEW_TYPE}.`);
  const { text, blob, _meta: meta } = content;
  const html = typeof blob === 'string' && !text ? decode(blob) : text;
  if (typeof html !== 'string' || !html.trim()) throw new Error('the resource is empty.');
  const ui = isObject(meta) && isObject(meta.ui) ? meta.ui : {};
  return { html, csp: ui.csp, displayModes: ui.availableDisplayModes };
}
