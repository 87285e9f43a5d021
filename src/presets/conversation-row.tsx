'use client';
import { useCallback, useEffect, useMemo, useRef } from 'react';
import { ChatMessage, useMessage, type ChatMessageProps, type MessageActionsOptions } from './confab';
import { useMessageActions, useQuoteCode, useReadAloudCode } from './extras';
import type { ConversationViewProps } from './preset-props';
import { useSameData } from './use-same-data';

type RowProps = Pick<ChatMessageProps, 'reasoning' | 'actions' | 'after'> &
  Pick<ConversationViewProps, 'authors'>;

function Row({ authors, ...props }: RowProps) {
  const { role } = useMessage().message;
  return <ChatMessage {...props} author={role === 'system' ? undefined : authors?.[role]} />;
}

/** One element for every row. */
function useActions(props: ConversationViewProps) {
  const { MessageActions, edit, regenerate, hasThumbs } = useMessageActions(props);
  const readAloudCode = useReadAloudCode(props);
  const ReadAloud = props.readAloud ? readAloudCode.loaded?.MessageReadAloud : undefined;
  const onFeedback = useRef(props.onFeedback);
  useEffect(() => {
    onFeedback.current = props.onFeedback;
  });
  return useMemo(() => {
    const tell: MessageActionsOptions['onFeedback'] = (...args) => onFeedback.current?.(...args);
    return (
      <>
        {ReadAloud && <ReadAloud />}
        {MessageActions && (
          <MessageActions {...{ edit, regenerate }} onFeedback={hasThumbs ? tell : undefined} />
        )}
      </>
    );
  }, [ReadAloud, MessageActions, edit, regenerate, hasThumbs]);
}

/** The list's children. It stays the same while the host's inline props say the same, so no row is drawn again. */
export function useRenderRow(props: ConversationViewProps) {
  const { reasoning } = props;
  const authors = useSameData(props.authors);
  const actions = useActions(props);
  const quoteCode = useQuoteCode(props);
  const Quote = props.quote ? quoteCode.loaded?.MessageQuote : undefined;
  const after = useMemo(() => Quote && <Quote />, [Quote]);
  return useCallback(
    () => <Row {...{ authors, reasoning, actions, after }} />,
    [authors, reasoning, actions, after],
  );
}
