import type { FilePart } from '../../../core/message';
import { describeFile, describeUnsentFile, readInline, typeOf } from '../files';

/** An image or a PDF, for a model to look at. */
export interface Media {
  name: string;
  mimeType: string;
  /** A `data:` address, or an `https:` one for the provider to fetch. */
  url: string;
  base64?: string;
}

/** The types that a protocol takes as bytes, and as an address. */
export interface MediaTypes {
  inline: readonly string[];
  linked: readonly string[];
}

export const PDF = 'application/pdf';
export const IMAGES = ['image/png', 'image/jpeg', 'image/webp', 'image/gif'];
export const IMAGES_AND_PDF = [...IMAGES, PDF];

const MAX_TEXT_LENGTH = 200_000;

const SIGNATURES: [string, RegExp][] = [
  ['image/png', /^iVBORw0KGg/],
  ['image/jpeg', /^\/9j\//],
  ['image/gif', /^R0lGOD[dl]h/],
  ['image/webp', /^UklGR.{6}XRUJQ/],
  [PDF, /^JVBERi0/],
];

/** Detects text from the bytes, since browsers give source code no type or a wrong one. */
function asText(base64: string): string | undefined {
  try {
    // Four bytes for each character that is kept, and a little more to show that there is more.
    const bytes = Uint8Array.from(atob(base64.slice(0, MAX_TEXT_LENGTH * 6)), (byte) => byte.charCodeAt(0));
    const encoding = bytes[0] === 0xff && bytes[1] === 0xfe ? 'utf-16le' : 'utf-8';
    const isCut = base64.length > MAX_TEXT_LENGTH * 6;
    const text = new TextDecoder(encoding, { fatal: true }).decode(bytes, { stream: isCut });
    return text.includes('\0') ? undefined : text;
  } catch {
    return undefined;
  }
}

function quote(file: FilePart, text: string): string {
  const isLong = text.length > MAX_TEXT_LENGTH;
  const kept = isLong ? text.slice(0, MAX_TEXT_LENGTH).replace(/[\ud800-\udbff]$/, '') : text;
  const remark = isLong ? `Only its first ${MAX_TEXT_LENGTH} characters follow.` : 'Its content follows.';
  return `${describeFile(file, remark)}\n${kept}\n[End of file]`;
}

/** What a model is told of a file, and the file itself where the protocol takes it. Nothing is fetched. */
export function presentFile(file: FilePart, accepted: MediaTypes): { text: string; media?: Media } {
  const { url = '', name = 'unnamed' } = file;
  const base64 = readInline(url)?.base64;
  // The bytes decide the type: a provider refuses an image whose declared type is wrong.
  const mimeType = SIGNATURES.find(([, start]) => start.test(base64 ?? ''))?.[0] ?? typeOf(file);
  if (base64 && accepted.inline.includes(mimeType)) {
    const media = { name, mimeType, base64, url: `data:${mimeType};base64,${base64}` };
    return { text: describeFile(file), media };
  }
  if (/^https:\/\//i.test(url) && accepted.linked.includes(mimeType)) {
    return { text: describeFile(file), media: { name, mimeType, url } };
  }
  const text = base64 && !IMAGES_AND_PDF.includes(mimeType) ? asText(base64) : undefined;
  return { text: text === undefined ? describeUnsentFile(file) : quote(file, text) };
}
