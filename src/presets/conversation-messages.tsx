'use client';
import { useCallback, useMemo } from 'react';
import type { MessageInput } from '../core/message';
import { highlight as highlightPlugin } from '../markdown/plugins/highlight';
import { ChatMessage } from '../primitives/chat-message';
import { Disclosure } from '../primitives/disclosure';
import type { MessageActionsOptions } from '../primitives/message-actions';
import { MessageList } from '../primitives/message-list';
import { SettingsScope } from '../react/provider/settings-scope';
import { useSettings } from '../react/provider/settings';
import { useIsRestoring } from '../react/provider/threads-context';
import { useChatSelector } from '../react/hooks/use-chat';
import { useLatest } from '../internal/hooks/use-latest';
import { useStable } from '../internal/hooks/use-stable';
import { useMessageActions } from './extras';
import { disclosureProps, useHasStarted } from './conversation-state';
import type { ConversationViewProps } from './preset-props';

/** One element for every row, which stays the same while the host's inline props say the same. */
function useActions(props: ConversationViewProps) {
  const { MessageActions, edit, regenerate, hasThumbs } = useMessageActions(props);
  const latest = useLatest(props.onFeedback);
  return useMemo(() => {
    const tell: MessageActionsOptions['onFeedback'] = (...args) => latest.current?.(...args);
    return (
      MessageActions && <MessageActions {...{ edit, regenerate }} onFeedback={hasThumbs ? tell : undefined} />
    );
  }, [MessageActions, edit, regenerate, hasThumbs, latest]);
}

function useGreeting(own: ConversationViewProps['greeting']) {
  const greeting = useChatSelector((state) => state.greeting) ?? own;
  const fields = typeof greeting === 'string' ? { content: greeting } : greeting;
  if (fields && typeof fields.content !== 'string')
    throw new TypeError('`greeting` must be text, or { content, choices }.');
  return useStable<MessageInput | undefined>(
    greeting && fields ? { role: 'assistant', ...fields } : undefined,
  );
}

/** A preset's list of messages, with the disclosure and greeting above them. */
export function ConversationMessages(props: ConversationViewProps) {
  const { empty, reasoning, highlight = true } = props;
  const hasStarted = useHasStarted();
  const isRestoring = useIsRestoring();
  const hostPlugins = useSettings().markdown?.plugins ?? [];
  const authors = useStable(props.authors);
  const greeting = useGreeting(props.greeting);
  const actions = useActions(props);

  const renderMessage = useCallback(
    ({ role }: MessageInput) => (
      <ChatMessage {...{ reasoning, actions }} author={role === 'system' ? undefined : authors?.[role]} />
    ),
    [authors, reasoning, actions],
  );

  return (
    <SettingsScope markdown={{ plugins: highlight ? [highlightPlugin(), ...hostPlugins] : hostPlugins }}>
      <MessageList
        empty={greeting || isRestoring ? false : empty}
        before={
          <>
            <Disclosure {...disclosureProps(props)} />
            {greeting && (
              <ChatMessage
                message={greeting}
                isLast={!hasStarted && !isRestoring}
                author={authors?.assistant}
                copyable={false}
              />
            )}
          </>
        }
      >
        {renderMessage}
      </MessageList>
    </SettingsScope>
  );
}
