import { checkAddresses } from './addresses';
import type { EmbedOptions } from './types';

// The URL parser has already turned every other spelling of an address (decimal, octal, hex, long IPv6) into these.
const PRIVATE_NAME = /^[^.[]+$|\.(localhost|local|internal|lan|home\.arpa)$/;
const PRIVATE_V4 =
  /^(0|10|127|169\.254|192\.168|172\.(1[6-9]|2\d|3[01])|100\.(6[4-9]|[7-9]\d|1[01]\d|12[0-7]))(\.\d+)+$/;
const PRIVATE_V6 = /^\[(::|64:ff9b:|f[c-f]\w\w:)/;

function isPrivate({ hostname }: URL): boolean {
  const host = hostname.replace(/\.+$/, '');
  return !host || [PRIVATE_NAME, PRIVATE_V4, PRIVATE_V6].some((pattern) => pattern.test(host));
}

/**
 * Takes valid options, and throws if they lead from a public document to a private address. Each
 * document that makes requests calls it: the page, and in iframe mode the frame. It makes no request.
 */
export function refusePrivateAddresses(options: EmbedOptions): void {
  if (options.allowPrivateEndpoint || isPrivate(new URL(location.href))) return;
  const problem = checkAddresses(options, (address) =>
    isPrivate(new URL(address, document.baseURI))
      ? 'is a private address on a public page; to allow it, set allow-private-endpoint'
      : undefined,
  );
  if (problem) throw new TypeError(problem);
}
