'use client';
import { createContext } from 'react';
import { useRootContext } from '../../internal/hooks/parts';

export type TaskState = 'pending' | 'running' | 'done' | 'failed' | 'skipped';

export interface Task {
  /** What is to be done. */
  title: string;
  /** How the task stands. Default `pending`. */
  state?: TaskState;
  /** A line under the title, such as what was found. */
  detail?: string;
}

export interface PlanState {
  /** The plan's heading. */
  title: string;
  /** The tasks, in order. */
  tasks: readonly Task[];
  /** How many tasks are done. */
  done: number;
}

export const PlanContext = createContext<PlanState | undefined>(undefined);

export const usePlanRoot = (user: string) => useRootContext(PlanContext, user, '<PlanRoot>');

/** The plan of the `PlanRoot` around it. */
export const usePlan = (): PlanState => usePlanRoot('usePlan()');
