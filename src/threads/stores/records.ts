import { ChatError } from '../../core/errors';
import { FORMAT_VERSION, type StoredMessage, type StoredThread } from './types';

type Fields = Record<string, unknown>;

const fieldsOf = (value: unknown) => Object(value) as Fields;

export const isNewer = (record: unknown) => Number(fieldsOf(record).version) > FORMAT_VERSION;

export function isThread(record: unknown): record is StoredThread {
  const { version, id, title = '', updatedAt } = fieldsOf(record);
  return (
    version === FORMAT_VERSION &&
    typeof id === 'string' &&
    typeof title === 'string' &&
    Number.isFinite(updatedAt)
  );
}

function isPart(part: unknown): boolean {
  const { type, text, id, name, state } = fieldsOf(part);
  const needed =
    type === 'text' || type === 'reasoning' ? [text] : type === 'tool' ? [id, name, state] : [type];
  return needed.every((value) => typeof value === 'string');
}

export function isMessage(record: unknown): record is StoredMessage {
  const { version, parentId, message } = fieldsOf(record);
  const { id, role, content, status, parts, createdAt } = fieldsOf(message);
  return (
    version === FORMAT_VERSION &&
    [id, content, status, parentId ?? ''].every((value) => typeof value === 'string') &&
    parentId !== undefined &&
    ['user', 'assistant', 'system'].includes(role as string) &&
    Number.isFinite(createdAt) &&
    Array.isArray(parts) &&
    parts.every(isPart)
  );
}

export function unreadable(what: string, records: readonly unknown[]): ChatError {
  const cause = records.some(isNewer)
    ? 'was written by a newer version of Confab. Upgrade to open it'
    : 'is damaged';
  return new ChatError(`${what} ${cause}. It has been left as it is.`, { code: 'storage' });
}

/** Text that is not JSON comes back as it is, for the checks above to refuse. */
export function parseRecord(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return text;
  }
}
