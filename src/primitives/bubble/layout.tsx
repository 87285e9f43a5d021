'use client';
import type { ReactNode } from 'react';
import { part } from '../../react/styling/use-slots';
import { useMessageRoot } from '../message/context';
import { MessageAuthor } from '../message/message-author';
import { MessageAvatar } from '../message/message-avatar';
import { MessageContent, stackStyles } from '../message/message-content';
import { MessageCopy } from '../message/message-copy';
import { MessageFooter } from '../message/message-footer';
import { MessageReceipt } from '../message/message-receipt';
import { MessageTime } from '../message/message-time';

export interface LayoutProps {
  /** Replaces the author's picture. */
  avatar?: ReactNode;
  /** `false` hides the copy button. */
  copyable?: boolean;
  /** Controls beside the copy button. */
  actions?: ReactNode;
}

/** What `Bubble` and `ChatMessage` put around their content. */
export function Layout({
  avatar,
  copyable = true,
  actions,
  children,
}: LayoutProps & { children: ReactNode }) {
  const { role, status, receipt } = useMessageRoot('<Bubble>').message;
  return (
    <>
      {typeof avatar === 'string' ? <MessageAvatar src={avatar} /> : <MessageAvatar>{avatar}</MessageAvatar>}
      <div data-confab-stack="" data-confab-beside="" {...part(stackStyles({ role, spacing: 'none' }))}>
        <MessageAuthor />
        <MessageContent>{children}</MessageContent>
        <div {...part(receipt ? 'cf:flex cf:items-center' : 'cf:contents')}>
          <MessageFooter>
            {copyable && <MessageCopy />}
            {status !== 'streaming' && actions}
            <MessageTime />
          </MessageFooter>
          <MessageReceipt />
        </div>
      </div>
    </>
  );
}
