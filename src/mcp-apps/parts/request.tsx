'use client';
import { forwardRef, useMemo, type ReactNode } from 'react';
import { isWriting } from '../../core/chat/is-writing';
import type { Tool } from '../../core/tools/types';
import { buttonStyles } from '../../internal/elements/button-styles';
import { withDefaultContent } from '../../internal/elements/default-content';
import { PartElement, type PartProps } from '../../internal/elements/part-element';
import { PressButton } from '../../internal/elements/press-button';
import { ToolCard } from '../../primitives/tool-card';
import { humanize } from '../../primitives/tool-card/states';
import { focusedElement } from '../../internal/focus/ancestors';
import { useMergedRef } from '../../internal/hooks/use-merged-ref';
import { useLabels } from '../../react/hooks/use-labels';
import { useOptionalChatSelector } from '../../react/provider/chat-context';
import { part } from '../../react/styling/use-slots';
import { useMcpApp, useMcpAppRoot, type McpAppState } from './context';

type Request = NonNullable<McpAppState['request']>;

/** Enough of a tool for its card. The MCP server checks the input. */
const describedTool = (name: string, title: string | undefined): Tool => ({
  name,
  title,
  validate: (value) => ({ value }),
  declare: async () => ({ name, description: '', schema: {} }),
});

function ToolApproval({ request: { id, name, title, input } }: { request: Request & { type: 'tool' } }) {
  const { approve, decline } = useMcpApp();
  const t = useLabels();
  // Given none, the card would take its words from the page's own tool of this name.
  const tool = useMemo(() => describedTool(name, title), [name, title]);
  return (
    <>
      <span role="alert" {...part('cf:sr-only')}>
        {`${title ?? humanize(name)}: ${t('toolAwaitingApproval')}`}
      </span>
      <ToolCard
        call={{ id: String(id), name, input, state: 'awaiting-approval' }}
        tool={tool}
        onApprove={approve}
        onDecline={decline}
        style={{ maxWidth: 'none' }}
      />
    </>
  );
}

interface QuestionProps {
  question: string;
  action: string;
  dir: 'ltr' | 'auto';
  isBlocked?: boolean;
  children: ReactNode;
}

function Question({ question, action, dir, isBlocked, children }: QuestionProps) {
  const { approve, decline } = useMcpApp();
  const t = useLabels();
  return (
    <div {...part('cf:space-y-3')}>
      <div {...part('cf:space-y-1')}>
        <p role="alert" {...part('cf:font-medium cf:wrap-anywhere')}>
          <bdi {...part()}>{question}</bdi>
        </p>
        <div
          role="group"
          aria-label={question}
          tabIndex={0}
          dir={dir}
          {...part(
            'cf:max-h-48 cf:min-h-6 cf:w-fit cf:overflow-auto cf:rounded-inline cf:wrap-anywhere cf:whitespace-pre-wrap cf:text-text-muted',
          )}
        >
          {children}
        </div>
      </div>
      <div {...part('cf:flex cf:flex-wrap cf:justify-end cf:gap-2')}>
        <PressButton slotName="cancelButton" look={buttonStyles()} singleClick onPress={decline}>
          {t('cancel')}
        </PressButton>
        <PressButton
          slotName="confirmButton"
          look={buttonStyles({ tone: isBlocked ? 'waiting' : 'primary' })}
          aria-disabled={isBlocked || undefined}
          singleClick
          onPress={() => isBlocked || approve()}
        >
          {action}
        </PressButton>
      </div>
    </div>
  );
}

function RequestContent({ request }: { request: Request }) {
  const t = useLabels();
  // Sending would stop the reply that is being written.
  const isBusy = useOptionalChatSelector(({ getState }) => isWriting(getState()));
  if (request.type === 'tool') return <ToolApproval request={request} />;
  return request.type === 'link' ? (
    <Question
      question={t('appLinkQuestion', { host: new URL(request.url).host })}
      action={t('appOpenLink')}
      dir="ltr"
    >
      {request.url}
    </Question>
  ) : (
    <Question question={t('appMessageQuestion')} action={t('send')} dir="auto" isBlocked={isBusy}>
      {request.text}
    </Question>
  );
}

/** Under a tall view, the question about a press in it would be out of sight. */
function reveal(question: HTMLElement | null) {
  const app = question?.closest('[data-confab="app"]');
  if (app?.contains(focusedElement(app))) question?.scrollIntoView({ block: 'nearest' });
}

export type McpAppRequestProps = PartProps<'div'>;

/** Asks the user to allow the view's tool call, link or message. It shows while one is waiting. */
export const McpAppRequest = forwardRef<HTMLDivElement, McpAppRequestProps>(
  function McpAppRequest(props, ref) {
    const { request } = useMcpAppRoot('<McpAppRequest>').state;
    const mergedRef = useMergedRef(reveal, ref);
    if (!request) return null;
    return (
      <PartElement
        key={request.id}
        as="div"
        ref={mergedRef}
        slotName="appRequest"
        data-type={request.type}
        look="cf:overflow-auto cf:border-t cf:border-border cf:bg-surface-muted cf:p-3"
        {...props}
      >
        {withDefaultContent(props, <RequestContent request={request} />)}
      </PartElement>
    );
  },
);
