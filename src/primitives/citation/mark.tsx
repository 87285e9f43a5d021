'use client';
import { forwardRef } from 'react';
import { withDefaultContent } from '../../internal/elements/default-content';
import { PartElement, type PartProps } from '../../internal/elements/part-element';
import { composeHandlers } from '../../internal/hooks/parts';
import { useLabels } from '../../react/hooks/use-labels';
import { part } from '../../react/styling/use-slots';
import { useCitationRoot } from './context';

const LOOK =
  'cf:relative cf:-top-px cf:ms-0.5 cf:min-w-4 cf:rounded-full cf:edged cf:bg-current/10 cf:px-1 cf:text-center cf:text-xs cf:leading-tight cf:font-medium cf:not-italic cf:tabular-nums cf:transition-colors cf:select-text cf:outline-offset-0 cf:aria-expanded:bg-current/20 cf:touch:after:absolute cf:touch:after:-inset-x-px cf:touch:after:-inset-y-2';

export type CitationMarkProps = PartProps<'button'>;

/** The source's number, as a `button` that opens the card on focus or on a press. Its text is `[1]`, with the brackets hidden. */
export const CitationMark = forwardRef<HTMLButtonElement, CitationMarkProps>(
  function CitationMark(props, ref) {
    const { number: count, title, open, cause, setCause, cardId } = useCitationRoot('<CitationMark>');
    const t = useLabels();
    return (
      <PartElement
        ref={ref}
        as="button"
        type="button"
        slotName="citation"
        look={LOOK}
        aria-label={t('citation', { count, title })}
        aria-expanded={open}
        aria-describedby={open ? cardId : undefined}
        {...props}
        onFocus={composeHandlers(props.onFocus, () => setCause(cause === 'press' ? cause : 'focus'))}
        onClick={composeHandlers(props.onClick, ({ detail }) => {
          // A pointer has opened the card on its way to the press, which must not then close it.
          const closes = detail ? cause === 'press' : open;
          setCause(closes ? undefined : 'press');
        })}
      >
        {withDefaultContent(
          props,
          <>
            <span {...part('cf:text-[0px]')}>[</span>
            {t('sourceNumber', { count })}
            <span {...part('cf:text-[0px]')}>]</span>
          </>,
        )}
      </PartElement>
    );
  },
);
