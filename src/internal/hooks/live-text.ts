'use client';
// A token changes one text. Drawing it without its row and its list saves about a third of a frame's script.
import { createContext, useContext, useReducer } from 'react';
import { flushSync } from 'react-dom';
import type { ChatHandle } from '../../core/chat/types';
import type { Message } from '../../core/message';
import { useLayoutEffect } from './use-layout-effect';

/** The length from which an answer is taken to fill its row. */
export const WIDE_FROM = 240;

const ownRenderers = new WeakSet<object>();

/** Marks a row renderer that hands its message to `Bubble` unchanged. A host's might read or rewrite the text. */
export const passesMessageOn = <Renderer extends object>(render: Renderer) => (
  ownRenderers.add(render),
  render
);
export const isOwnRenderer = (render: object) => ownRenderers.has(render);

/** Set by a list whose rows are not told of each token. */
export const LiveTextContext = createContext<ChatHandle | undefined>(undefined);

const sameButLast = (a: readonly unknown[], b: readonly unknown[]) =>
  a.length === b.length && a.every((item, index) => item === b[index] || index === a.length - 1);

function differsOnlyInLiveText(before: readonly Message[], now: readonly Message[]): boolean {
  const [old, reply] = [before.at(-1), now.at(-1)];
  const [oldPart, part] = [old?.parts.at(-1), reply?.parts.at(-1)];
  if (
    old?.status !== 'streaming' ||
    reply?.status !== 'streaming' ||
    oldPart?.type !== 'text' ||
    part?.type !== 'text'
  )
    return false;
  return (
    old.id === reply.id &&
    old.metadata === reply.metadata &&
    oldPart.text.length >= WIDE_FROM === part.text.length >= WIDE_FROM &&
    /\S/.test(oldPart.text) &&
    sameButLast(old.parts, reply.parts) &&
    sameButLast(before, now)
  );
}

/** Makes a selector that keeps returning one list for as long as only the reply's last text changes. */
export function createOutline() {
  let seen: readonly Message[] = [];
  let kept = seen;
  return (messages: readonly Message[]) => {
    if (messages !== seen && !differsOnlyInLiveText(kept, messages)) kept = messages;
    seen = messages;
    return kept;
  };
}

/** The text of a reply's part as it is now, where the list leaves that to the part. */
export function useLiveText(
  messageId: string | undefined,
  index: number,
  isStreaming: boolean,
): string | undefined {
  const source = useContext(LiveTextContext);
  const chat = isStreaming ? source : undefined;
  const [, redraw] = useReducer((count: number) => count + 1, 0);

  // Not useSyncExternalStore, which would add a task for its effects to every frame.
  useLayoutEffect(() => {
    if (!chat) return;
    let shown = readText(chat, messageId, index);
    return chat.subscribe(() => {
      const text = readText(chat, messageId, index);
      const isNew = text !== undefined && text !== shown;
      shown = text;
      if (isNew) flushSync(redraw);
    });
  }, [chat, messageId, index]);

  return chat && readText(chat, messageId, index);
}

function readText(chat: ChatHandle, messageId: string | undefined, index: number): string | undefined {
  const reply = chat.getState().messages.at(-1);
  const part =
    reply && reply.id === messageId && reply.status === 'streaming' ? reply.parts[index] : undefined;
  return part?.type === 'text' ? part.text : undefined;
}
