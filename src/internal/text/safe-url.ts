const SAFE_SCHEMES = ['http:', 'https:', 'mailto:', 'tel:'];

/** The address if it is safe to link to: relative, or of a scheme that runs nothing. */
export function safeUrl(url: string | undefined): string | undefined {
  if (!url) return undefined;
  try {
    // Parsed as a browser would, so that tabs or capitals cannot disguise a scheme.
    return SAFE_SCHEMES.includes(new URL(url, 'https://relative.invalid').protocol) ? url : undefined;
  } catch {
    return undefined;
  }
}

/** Opens a link in a new tab, so that the chat stays, unless it does not leave the page. */
export const targetOf = (href: string) =>
  /^(#|mailto:|tel:)/i.test(href) ? undefined : { target: '_blank', rel: 'noopener noreferrer' };
