import { safeUrl } from './safe-url';

/** The host of an address that is safe to link to, without `www.`. */
export function siteOf(url: string | undefined): string | undefined {
  try {
    return new URL(safeUrl(url) ?? '').hostname.replace(/^www\./, '');
  } catch {
    return undefined;
  }
}
