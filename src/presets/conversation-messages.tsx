'use client';
import { useMemo } from 'react';
import {
  ChatGreeting,
  ChatMessage,
  ChatProvider,
  ChoiceButtons,
  Disclosure,
  highlight as highlightPlugin,
  Markdown,
  MessageList,
  useChatSelector,
  useChatSettings,
  useThreadsStatus,
} from './confab';
import { useRenderRow } from './conversation-row';
import { disclosureProps, useHasStarted } from './conversation-state';
import type { ConversationViewProps } from './preset-props';
import { useSameData } from './use-same-data';

/** The server's greeting, or else the host's, as a message. */
function useGreeting(own: ConversationViewProps['greeting']) {
  const greeting = useChatSelector((state) => state.greeting) ?? own;
  const fields = typeof greeting === 'string' ? { content: greeting } : greeting;
  if (fields && typeof fields.content !== 'string')
    throw new TypeError('`greeting` must be text, or { content, choices }.');
  return useSameData(greeting && fields ? { role: 'assistant' as const, ...fields } : undefined);
}

/** Adds the highlighter to the host's Markdown plugins. */
function useMarkdownOptions(highlight: boolean) {
  const plugins = useChatSettings().markdown?.plugins;
  return useMemo(
    () => (highlight ? { plugins: [highlightPlugin(), ...(plugins ?? [])] } : undefined),
    [highlight, plugins],
  );
}

/** A preset's list of messages, with the disclosure and greeting above them. */
export function ConversationMessages(props: ConversationViewProps) {
  const { empty, centered, highlight = true } = props;
  const hasStarted = useHasStarted();
  const { isRestoring } = useThreadsStatus();
  const author = useSameData(props.authors?.assistant);
  const greeting = useGreeting(props.greeting);
  const renderRow = useRenderRow(props);

  const welcome = centered && greeting && (
    <>
      <ChatGreeting>
        <Markdown>{greeting.content}</Markdown>
      </ChatGreeting>
      {greeting.choices && <ChoiceButtons options={greeting.choices} />}
    </>
  );
  const firstMessage = !centered && greeting && (
    <ChatMessage message={greeting} isLast={!hasStarted && !isRestoring} author={author} copyable={false} />
  );

  return (
    <ChatProvider markdown={useMarkdownOptions(highlight)}>
      <MessageList
        empty={firstMessage || isRestoring ? false : welcome || empty}
        before={
          <>
            <Disclosure {...disclosureProps(props)} />
            {firstMessage}
          </>
        }
      >
        {renderRow}
      </MessageList>
    </ChatProvider>
  );
}
