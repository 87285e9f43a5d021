'use client';
import { createContext, forwardRef, useId, useState, type ReactNode } from 'react';
import { AppliedSettings } from '../../react/provider/applied-settings';
import type { Slot } from '../../react/styling/slots';
import { part } from '../../react/styling/use-slots';
import { useFocusHandoff } from '../focus/focus';
import { useRootContext } from '../hooks/parts';
import { useMergedRef } from '../hooks/use-merged-ref';
import { useReportedId, type ReportId } from '../hooks/use-reported-id';
import { wrapContent } from './wrap-content';
import { withDefaultContent } from './default-content';
import { PartElement, type PartProps } from './part-element';

/** What a gate's parts say when they are given no children. */
interface GateWords {
  title: string;
  text: string;
  error?: ReactNode;
  /** Good news, to announce. An empty string keeps the live region ready for it. */
  status?: string;
}

interface Gate {
  words: GateWords;
  textId?: string;
  errorId: string;
  reportTitleId: ReportId;
  reportTextId: ReportId;
  reportErrorId: ReportId;
}

const GateContext = createContext<Gate | undefined>(undefined);

const useGate = () =>
  useRootContext(GateContext, 'A part of a gate', '<ConsentGateRoot> or <IdentityFormRoot>');

/** For `aria-describedby`. Each is missing while its element is. */
export function useGateIds() {
  const { words, textId, errorId } = useGate();
  return { textId, errorId: words.error ? errorId : undefined };
}

export const FieldError = forwardRef<HTMLParagraphElement, PartProps<'p'>>(function FieldError(props, ref) {
  return (
    <PartElement
      as="p"
      ref={ref}
      slotName="fieldError"
      look="cf:mt-1.5 cf:text-sm cf:text-danger"
      {...props}
    />
  );
});

const Notices = forwardRef<HTMLParagraphElement, PartProps<'p'>>(function Notices(props, ref) {
  const { error, status } = useGate().words;
  return (
    <>
      {error && (
        <FieldError ref={ref} role="alert" {...props}>
          {withDefaultContent(props, error)}
        </FieldError>
      )}
      {/* Out of the flow while it is empty, so that it adds no gap to a flex or grid parent. */}
      {status !== undefined && (
        <p role="status" {...part('cf:text-sm cf:text-success cf:not-empty:mt-1.5 cf:empty:fixed')}>
          {status}
        </p>
      )}
    </>
  );
});

/** Takes the conversation's place, and scrolls when that is short. It shows the error if no part inside it does. */
export const GateRoot = forwardRef<HTMLDivElement, PartProps<'div'> & { slotName: Slot; words: GateWords }>(
  function GateRoot({ words, children, ...props }, forwardedRef) {
    const ref = useMergedRef(useFocusHandoff<HTMLDivElement>(), forwardedRef);
    const [titleId, reportTitleId] = useState<string>();
    const [textId, reportTextId] = useState<string>();
    const [reportedErrorId, reportErrorId] = useState<string>();
    const ownErrorId = useId();
    const errorId = reportedErrorId ?? ownErrorId;
    return (
      <GateContext.Provider value={{ words, textId, errorId, reportTitleId, reportTextId, reportErrorId }}>
        <PartElement
          as="div"
          ref={ref}
          role="group"
          aria-label={titleId ? undefined : words.title}
          aria-labelledby={titleId}
          aria-describedby={textId}
          look="cf:flex cf:min-h-0 cf:flex-1 cf:flex-col cf:overflow-y-auto cf:overscroll-contain cf:p-6"
          {...props}
        >
          {wrapContent(props.asChild, children, (content) => (
            <AppliedSettings classNames={props.classNames}>
              {content}
              {!reportedErrorId && <Notices id={errorId} />}
            </AppliedSettings>
          ))}
        </PartElement>
      </GateContext.Provider>
    );
  },
);

export const GateTitle = forwardRef<HTMLHeadingElement, PartProps<'h3'>>(function GateTitle(props, ref) {
  const { words, reportTitleId } = useGate();
  return (
    <PartElement
      as="h3"
      {...useReportedId(reportTitleId, ref)}
      slotName="gateTitle"
      look="cf:text-lg cf:font-semibold"
      {...props}
    >
      {withDefaultContent(props, words.title)}
    </PartElement>
  );
});

export const GateText = forwardRef<HTMLDivElement, PartProps<'div'>>(function GateText(props, ref) {
  const { words, reportTextId } = useGate();
  return (
    <PartElement
      as="div"
      {...useReportedId(reportTextId, ref)}
      slotName="gateText"
      look="cf:mt-1 cf:text-pretty cf:wrap-anywhere cf:text-text-muted"
      {...props}
    >
      {withDefaultContent(props, words.text)}
    </PartElement>
  );
});

export const GateError = forwardRef<HTMLParagraphElement, PartProps<'p'>>(function GateError(props, ref) {
  return <Notices {...useReportedId(useGate().reportErrorId, ref)} {...props} />;
});
