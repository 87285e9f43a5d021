'use client';
import { createContext } from 'react';
import type { ToolPart } from '../../core/message';
import type { LazyState } from '../../internal/late-loading/use-lazy';
import { useRootContext } from '../../internal/hooks/parts';
import type { ReportId } from '../../internal/hooks/use-reported-id';
import type { ShownState } from './states';

export interface ToolCallState {
  /** The call that the card is for. */
  call: ToolPart;
  /** The tool's `title`, or else its name in words. */
  title: string;
  /** The call's state in words, in the chat's language. */
  status: string;
  /** What a running tool last reported, if that is text. */
  progress?: string;
  /** While the call waits: the server's question, or else the tool's `summary`. */
  summary?: string;
  /** The call needs an approval, or the answer to a form. */
  isWaiting: boolean;
  /** Whether the details are unfolded. */
  open: boolean;
  /** Folds or unfolds them. */
  setOpen: (open: boolean) => void;
  /** Lets the call run. */
  approve: () => void;
  /** Refuses the call, or cancels its form. */
  decline: () => void;
  /** Answers the call's form. */
  submit: (output: unknown) => void;
}

interface ToolCardContextValue {
  state: ToolCallState;
  shownState: ShownState;
  /** Draws the tool's form. Missing until the input is known to be valid. */
  renderForm?: () => unknown;
  validator: Omit<LazyState<unknown>, 'loaded'>;
  detailsId?: string;
  reportDetailsId: ReportId;
}

export const ToolCardContext = createContext<ToolCardContextValue | undefined>(undefined);

export const useToolCard = (user: string) => useRootContext(ToolCardContext, user, '<ToolCardRoot>');

/** The call of the `ToolCardRoot` around it, and the ways to answer it. */
export const useToolCall = (): ToolCallState => useToolCard('useToolCall()').state;
