'use client';
import { useCallback, useEffect, useMemo, useRef } from 'react';
import { ChatMessage, useMessage, type ChatMessageProps, type MessageActionsOptions } from './confab';
import { useMessageActions } from './extras';
import type { ConversationViewProps } from './preset-props';
import { useSameData } from './use-same-data';

type RowProps = Pick<ChatMessageProps, 'reasoning' | 'actions'> & Pick<ConversationViewProps, 'authors'>;

function Row({ authors, ...props }: RowProps) {
  const { role } = useMessage().message;
  return <ChatMessage {...props} author={role === 'system' ? undefined : authors?.[role]} />;
}

/** One element for every row. */
function useActions(props: ConversationViewProps) {
  const { MessageActions, edit, regenerate, hasThumbs } = useMessageActions(props);
  const onFeedback = useRef(props.onFeedback);
  useEffect(() => {
    onFeedback.current = props.onFeedback;
  });
  return useMemo(() => {
    const tell: MessageActionsOptions['onFeedback'] = (...args) => onFeedback.current?.(...args);
    return (
      MessageActions && <MessageActions {...{ edit, regenerate }} onFeedback={hasThumbs ? tell : undefined} />
    );
  }, [MessageActions, edit, regenerate, hasThumbs]);
}

/** The list's children. It stays the same while the host's inline props say the same, so no row is drawn again. */
export function useRenderRow(props: ConversationViewProps) {
  const { reasoning } = props;
  const authors = useSameData(props.authors);
  const actions = useActions(props);
  return useCallback(() => <Row {...{ authors, reasoning, actions }} />, [authors, reasoning, actions]);
}
