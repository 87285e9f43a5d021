// A tab's copy of a message may be behind the store's. So only the tab that writes a message saves it whole.
// Any other change is an edit, which names the fields that it changes and is applied to the newest copy.
import { isSettled, restore } from '../../core/history';
import type { Message, MessageNode } from '../../core/message';
import { allParts } from '../../core/nested-parts';
import type { ThreadChange } from '../stores/types';

export interface MessageEdit {
  id: string;
  /** `null` removes a field. Without `fields`, the message is removed. */
  fields?: { [Name in keyof Message]?: Message[Name] | null };
  parentId?: string | null;
  /** How far an unfinished reply had got. If it has gone on since, `fields` or the removal is out of date. */
  progress?: string;
  /** A thumb or update for a reply that another tab may still be writing. */
  isEarly?: boolean;
}

/** A change inside the page. A store never sees these fields, only the messages that they result in. */
export interface Change extends ThreadChange {
  edits?: readonly MessageEdit[];
  /** Paused replies that this tab has gone on with. Another device may have done so too. */
  continuedIds?: readonly string[];
}

/** The same for a reply in flight as for the copy that another tab shows as interrupted. */
function progressOf(message: Message): string {
  const [{ status, content, parts } = message] = restore([message]);
  const steps = allParts(parts).map((part) => (part.type === 'tool' ? part.state : part.type));
  return [status, content.length, steps].join();
}

function changedFields(before: Message, after: Message): MessageEdit['fields'] {
  const names = Object.keys({ ...before, ...after }) as (keyof Message)[];
  const changed = names.filter((name) => before[name] !== after[name]);
  return Object.fromEntries(changed.map((name) => [name, after[name] ?? null]));
}

/** The edit that turns `before` into `after`, or that removes it. */
export function toEdit({ message, parentId }: MessageNode, after?: MessageNode): MessageEdit {
  const fields = after && changedFields(message, after.message);
  const isUnfinished = message.role === 'assistant' && message.status !== 'complete';
  const mayGoOn = isUnfinished && (!isSettled(message) || message.status === 'interrupted');
  const isMoved = after && after.parentId !== parentId;
  const changesProgress = !fields || fields.parts || fields.status;
  return {
    id: message.id,
    fields,
    ...(isMoved && { parentId: after.parentId }),
    ...(isUnfinished && changesProgress && { progress: progressOf(message) }),
    ...(mayGoOn && !changesProgress && !isMoved && { isEarly: true }),
  };
}

function edited<Node extends MessageNode>(node: Node, edit: MessageEdit): Node | undefined {
  const { fields, progress, parentId = node.parentId } = edit;
  if (progress && progress !== progressOf(node.message)) return { ...node, parentId };
  if (!fields) return undefined;
  // A receipt never goes backwards.
  const receipt = node.message.receipt === 'read' && fields.receipt && { receipt: 'read' };
  const entries = Object.entries({ ...node.message, ...fields, ...receipt });
  return { ...node, parentId, message: Object.fromEntries(entries.filter(([, value]) => value !== null)) };
}

/** What `edits` make of the messages that they name. `left` has the edits to messages that `nodes` lacks. */
export function applyEdits<Node extends MessageNode>(nodes: readonly Node[], edits: Change['edits'] = []) {
  const byId = new Map(nodes.map((node) => [node.message.id, node]));
  const results = new Map<string, Node | undefined>();
  for (const edit of edits) {
    const node = results.has(edit.id) ? results.get(edit.id) : byId.get(edit.id);
    if (node) results.set(edit.id, edited(node, edit));
  }
  return {
    messages: [...results.values()].filter((node) => node !== undefined),
    removed: [...results.keys()].filter((id) => !results.get(id)),
    left: edits.filter(({ id }) => !byId.has(id)),
  };
}

/** Whether `later` leaves nothing of `earlier`, so that many updates to one message do not pile up. */
export const replaces = (later: MessageEdit, earlier: MessageEdit) =>
  later.id === earlier.id &&
  !later.progress &&
  earlier.parentId === undefined &&
  earlier.fields !== undefined &&
  Object.keys(earlier.fields).every((name) => name in (later.fields ?? {}));
