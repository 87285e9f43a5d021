import type { FilePart, Message } from '../../core/message';

export const filesOf = ({ parts }: Message) => parts.filter((part) => part.type === 'file');

/** The type and bytes of a `data:` address. */
export function readInline(url = ''): { mimeType: string; base64: string } | undefined {
  const comma = /^data:/i.test(url) ? url.indexOf(',') : -1;
  if (comma < 0) return undefined;
  const [mimeType = '', ...parameters] = url.slice(5, comma).toLowerCase().split(';');
  const data = url.slice(comma + 1);
  if (parameters.at(-1) === 'base64') return { mimeType, base64: data };
  const bytes = data.replace(/%([\da-f]{2})|[^\0-\x7f]+/gi, (run, hex?: string) =>
    hex
      ? String.fromCharCode(parseInt(hex, 16))
      : Array.from(new TextEncoder().encode(run), (byte) => String.fromCharCode(byte)).join(''),
  );
  return { mimeType, base64: btoa(bytes) };
}

export function typeOf({ mimeType, url = '' }: FilePart): string {
  const given = mimeType || /^data:([^;,]+)/i.exec(url)?.[1] || 'application/octet-stream';
  return given.replace(/;.*/s, '').trim().toLowerCase();
}

/** An upload route may answer with a path, which means nothing outside the page. */
export function absoluteUrl(url: string): string {
  if (/^[a-z][\w+.-]*:/i.test(url)) return url;
  try {
    return new URL(url, globalThis.document?.baseURI).href;
  } catch {
    return url;
  }
}

/** A line that tells a model of a file. The name is quoted, since anyone may have chosen it. */
export function describeFile(file: FilePart, remark = ''): string {
  const facts = [
    typeOf(file),
    file.size !== undefined && `${file.size} bytes`,
    file.id && `id ${JSON.stringify(file.id)}`,
  ];
  return `[Attached file ${JSON.stringify(file.name ?? 'unnamed')} (${facts.filter(Boolean).join(', ')}).${remark && ` ${remark}`}]`;
}

export const describeUnsentFile = (file: FilePart) =>
  describeFile(file, 'Its content could not be sent to you.');
