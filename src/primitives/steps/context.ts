'use client';
import { createContext } from 'react';
import type { Part } from '../../core/message';
import { useRootContext } from '../../internal/hooks/parts';
import type { ReportId } from '../../internal/hooks/use-reported-id';
import type { PartViewOptions } from '../message/default-part';

export interface StepsState {
  /** The steps, in order. */
  parts: readonly Part[];
  /** `waiting` means that a call needs the user. */
  status: 'running' | 'waiting' | 'done';
  /** The line in words: the current step while the work runs, and afterwards how long it took. */
  label: string;
  /** Milliseconds of work, without time spent waiting for the user. It is missing if the steps have no times. */
  duration?: number;
  /** Whether folding hides any step. */
  canFold: boolean;
  /** Whether the steps are unfolded. */
  open: boolean;
  /** Folds or unfolds them. */
  setOpen: (open: boolean) => void;
}

interface StepsContextValue {
  state: StepsState;
  options: PartViewOptions;
  /** The last part may still grow. */
  streaming: boolean;
  /** The steps are a sub-agent's. */
  nested: boolean;
  /** Whether folding hides this step. */
  folds: (part: Part) => boolean;
  isForUser: (part: Part) => boolean;
  listId?: string;
  reportListId: ReportId;
}

export const StepsContext = createContext<StepsContextValue | undefined>(undefined);

export const useStepsRoot = (user: string) => useRootContext(StepsContext, user, '<StepsRoot>');

/** The steps of the `StepsRoot` around it, and their state. */
export const useSteps = (): StepsState => useStepsRoot('useSteps()').state;
