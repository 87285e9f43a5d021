import { decodeText } from '../../../core/files/decode-text';
import type { FileNote } from '../../../core/files/file-note';
import type { FilePart } from '../../../core/message';
import { describeFile, describeUnsentFile, readInline, typeOf } from '../files';

/** An image or a PDF, for a model to look at. */
export interface Media {
  /** Which part of which message it is. */
  key?: string;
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

interface Presented {
  text: string;
  media?: Media;
  /** For the user, if the model does not get the file as it is. */
  note?: FileNote;
}

const unreadable = (file: FilePart): Presented => ({
  text: describeUnsentFile(file),
  // A file with neither was left out of the request, and the user has been told that.
  note: file.url || file.id ? { name: file.name, reason: 'unreadable' } : undefined,
});

/** Enough of a file for four bytes to each character that is kept, and more to show that there is more. */
function startOf(base64: string): Uint8Array | undefined {
  try {
    return Uint8Array.from(atob(base64.slice(0, MAX_TEXT_LENGTH * 6)), (byte) => byte.charCodeAt(0));
  } catch {
    return undefined;
  }
}

async function presentText(file: FilePart, base64: string): Promise<Presented> {
  const bytes = startOf(base64);
  const decoded = bytes && (await decodeText(bytes));
  if (!decoded) return unreadable(file);
  const { text, sample } = decoded;
  const { name } = file;
  const quote = (remark: string, kept: string) => `${describeFile(file, remark)}\n${kept}\n[End of file]`;
  if (text.length <= MAX_TEXT_LENGTH) {
    const note: FileNote | undefined = sample ? { name, reason: 'guessed', sample } : undefined;
    return { text: quote('Its content follows.', text), note };
  }
  const kept = text.slice(0, MAX_TEXT_LENGTH).replace(/[\ud800-\udbff]$/, '');
  return {
    text: quote(`Only its first ${MAX_TEXT_LENGTH} characters follow.`, kept),
    note: { name, reason: 'cut' },
  };
}

/** What a model is told of a file, and the file itself where the protocol takes it. No address is fetched. */
export async function presentFile(file: FilePart, accepted: MediaTypes): Promise<Presented> {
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
  return base64 && !IMAGES_AND_PDF.includes(mimeType) ? presentText(file, base64) : unreadable(file);
}
