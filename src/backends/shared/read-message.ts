import { isValidChunk } from '../../core/turn/validate-chunk';
import { warn } from '../../core/dev';
import type { PushedMessage } from '../../core/contract';
import type { Choice } from '../../core/message';
import { isOptionalText, isPart, validDetails } from '../../core/message-fields';
import { isObject } from './json';

const ROLES: readonly unknown[] = ['user', 'assistant', 'system'];

/** A message off the wire, or nothing if it is malformed: one bad message must not end a connection. */
export function readMessage(value: unknown): (PushedMessage & { id: string }) | undefined {
  const given = Object.entries(isObject(value) ? value : {}).filter(([, field]) => field !== null);
  const { lang, receipt, ...message }: Record<string, unknown> = {
    role: 'assistant',
    ...Object.fromEntries(given),
  };
  const { id, role, content, parts, choices = [], author = {} } = message;
  const isUsable =
    typeof id === 'string' &&
    ROLES.includes(role) &&
    isOptionalText(content) &&
    (parts === undefined ? content !== undefined : Array.isArray(parts) && parts.every(isPart)) &&
    isValidChunk({ type: 'choices', options: choices as Choice[] }) &&
    isObject(author) &&
    [author.name, author.avatar].every(isOptionalText);
  if (isUsable) return { ...message, ...validDetails({ lang, receipt }) } as PushedMessage & { id: string };
  warn(
    'Skipped a message from the server. It needs `id` and `content` as strings, and any `author` as { name }.',
  );
  return undefined;
}
