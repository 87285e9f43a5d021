'use client';
import * as ScrollArea from '@radix-ui/react-scroll-area';
import { cva } from 'class-variance-authority';
import { forwardRef, useMemo, type ReactElement } from 'react';
import { PartElement, type PartProps } from '../../internal/elements/part-element';
import { useMergedRef } from '../../internal/hooks/use-merged-ref';
import { useSettings } from '../../react/provider/settings';
import { useListContext } from './list-context';
import { Rows, type RowsProps } from './rows';
import { useScrollAreaScope } from './scroll-area';
import { wrapContent } from '../../internal/elements/wrap-content';

const columnStyles = cva('cf:mx-auto cf:max-w-content-width', {
  variants: {
    density: { comfortable: 'cf:px-4 cf:pt-4', compact: 'cf:px-3 cf:pt-3', tight: 'cf:px-2 cf:pt-4' },
  },
});

// Radix lays its content out as a table, which lets a long line or a wide table stretch it.
const AS_BLOCK = { display: undefined, minWidth: undefined };

export interface MessageListRowsProps
  extends Omit<PartProps<'div'>, 'children'>, Omit<RowsProps, 'children'> {
  /** Draws one message: a function, or an element that calls `useMessage()`. Without it, `ChatMessage` is fetched and used. With `asChild`, it is the element to put the rows in. */
  children?: RowsProps['children'] | ReactElement;
  /** Draws one message. Use it with `asChild`, where `children` is your element. */
  renderMessage?: RowsProps['children'];
}

/** The column of messages. It goes inside `MessageListViewport`, and draws only part of a long thread at a time. */
export const MessageListRows = forwardRef<HTMLDivElement, MessageListRowsProps>(function MessageListRows(
  { messages, typing, empty, before, hasEarlier, onLoadEarlier, renderMessage, children, ...props },
  forwardedRef,
) {
  const { follower, controls, setContent } = useListContext('<MessageListRows>');
  const { density = 'comfortable' } = useSettings();
  const scope = useScrollAreaScope();
  const ref = useMergedRef<HTMLDivElement>(setContent, forwardedRef);
  const element = typeof children === 'function' ? undefined : children;
  const row = props.asChild ? undefined : element;
  const renderRow = useMemo(() => (row ? () => row : undefined), [row]);
  const render = typeof children === 'function' ? children : (renderMessage ?? renderRow);

  return (
    <ScrollArea.Content {...scope} asChild style={AS_BLOCK}>
      <PartElement
        as="div"
        ref={ref}
        slotName="messages"
        layout="cf:relative cf:min-h-full"
        look={columnStyles({ density })}
        {...props}
      >
        {wrapContent(props.asChild, element, (own) => (
          <>
            {props.asChild && own}
            <Rows
              {...{ messages, typing, empty, before, hasEarlier, onLoadEarlier, follower }}
              controlsRef={controls}
            >
              {render}
            </Rows>
          </>
        ))}
      </PartElement>
    </ScrollArea.Content>
  );
});
