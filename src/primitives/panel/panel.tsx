'use client';
import { forwardRef } from 'react';
import { ChatHeader, type HeaderContent } from '../../internal/elements/header';
import { PanelClose } from './panel-close';
import { PanelRoot, type PanelRootProps } from './panel-root';

export interface PanelProps extends Omit<PanelRootProps, 'title' | 'label' | 'asChild'>, HeaderContent {
  /** `false` hides the header. A phone still gets a close button, unless you put one inside. */
  header?: boolean;
}

/** The window that holds a chat: floating beside the page on a desktop, a modal sheet on a phone. */
export const Panel = forwardRef<HTMLDivElement, PanelProps>(function Panel(
  { title, subtitle, avatar, actions, header = true, children, ...props },
  ref,
) {
  return (
    <PanelRoot ref={ref} label={header && typeof title !== 'string' ? undefined : title} {...props}>
      {header && (
        <ChatHeader
          {...{ title, subtitle, avatar }}
          actions={
            <>
              {actions}
              <PanelClose />
            </>
          }
        />
      )}
      {children}
    </PanelRoot>
  );
});
