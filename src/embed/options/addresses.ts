import { kebabCase } from '../../react/styling/token-style';
import type { EmbedOptions } from './types';

/** Runs `check` on each address in `options`, and describes the first problem that it returns. */
export function checkAddresses(options: EmbedOptions, check: (address: string) => string | undefined) {
  const { endpoint, frameUrl, sessionUrl, contactUrl, identity, attachments } = options;
  const verify = typeof identity === 'object' ? identity?.verify : undefined;
  const { sendUrl, verifyUrl } = (verify ?? {}) as Record<string, string>;
  const upload = typeof attachments === 'object' ? attachments?.upload : undefined;
  const addresses = { endpoint, frameUrl, sessionUrl, contactUrl, sendUrl, verifyUrl, upload };
  for (const [name, address] of Object.entries(addresses)) {
    const problem = address && check(address);
    if (problem) return `${kebabCase(name)} ${problem}.`;
  }
}
