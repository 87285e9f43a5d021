// The URL parser has already turned every other spelling of an address (decimal, octal, hex, long IPv6) into these.
const PRIVATE_NAME = /^[^.[]+$|\.(localhost|local|internal|lan|home\.arpa)$/;
const PRIVATE_V4 =
  /^(0|10|127|169\.254|192\.168|172\.(1[6-9]|2\d|3[01])|100\.(6[4-9]|[7-9]\d|1[01]\d|12[0-7]))(\.\d+)+$/;
const PRIVATE_V6 = /^\[(::|64:ff9b:|f[c-f]\w\w:)/;

function isPrivate({ hostname }: URL): boolean {
  const host = hostname.replace(/\.+$/, '');
  return !host || [PRIVATE_NAME, PRIVATE_V4, PRIVATE_V6].some((pattern) => pattern.test(host));
}

/** What is wrong with calling `address` from the page at `page`, if anything. It makes no request. */
export function checkAddress(
  address: string,
  page: string,
  allowPrivate?: boolean,
  base = page,
): string | undefined {
  const url = URL.canParse(address, base) && new URL(address, base);
  if (!url || !/^https?:/.test(url.protocol)) return 'must be an http(s) address or a path';
  if (url.username || url.password) return 'must hold no user name or password; use headers';
  if (!allowPrivate && isPrivate(url) && !isPrivate(new URL(page)))
    return 'is a private address on a public page; to allow it, set allow-private-endpoint';
}
