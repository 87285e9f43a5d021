'use client';
import { awaitsUser } from '../../core/history';
import type { Part, ToolPart } from '../../core/message';
import { nestedIn } from '../../core/nested-parts';
import type { Tool } from '../../core/tools/types';
import { useOptionalChat, useOptionalChatSelector } from '../../react/provider/chat-context';
import { useSettings } from '../../react/provider/settings';

export const isStep = (part: Part) => part.type === 'tool' || part.type === 'reasoning';

/** Decides which steps a fold may hide. */
export function useFolding(tools: readonly Tool[] = []) {
  const chat = useOptionalChat();
  // The list is new after any change of options, so only a change of its names draws the message again.
  useOptionalChatSelector(({ getOptions }) =>
    getOptions()
      .tools?.map(({ name }) => name)
      .join(),
  );
  const views = useSettings().renderers?.tools ?? {};
  const toolOf = (call: ToolPart) =>
    [...tools, ...(chat?.getOptions().tools ?? [])].find(({ name }) => name === call.name);
  const hasView = (call: ToolPart) =>
    Boolean(call.app ?? toolOf(call)?.render ?? (Object.hasOwn(views, call.name) && views[call.name]));
  /** The call needs the user, has failed, may or may not have run, or is a result for the user to see. */
  const isForUser = (part: Part) =>
    part.type === 'tool' &&
    (awaitsUser(part) || ['failed', 'interrupted'].includes(part.state) || hasView(part));
  const staysInView = (part: Part): boolean => isForUser(part) || nestedIn(part).some(staysInView);
  return { toolOf, isForUser, staysInView };
}
