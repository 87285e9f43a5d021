'use client';
import { createContext, type RefObject } from 'react';
import { useRootContext } from '../../internal/hooks/parts';

export interface ConsentGateState {
  /** The user has said no. */
  isDeclined: boolean;
  /** They tried to accept with a box unticked. */
  isInvalid: boolean;
  /** The policy's address, if there is a safe one. */
  privacyUrl?: string;
  /** Gives consent if every box is ticked, and otherwise says so. Call it only for something that the user did. */
  accept: () => void;
  /** Says no. */
  decline: () => void;
  /** Asks again after a no. */
  review: () => void;
}

interface ConsentContextValue {
  state: ConsentGateState;
  /** The checkboxes that are mounted. */
  boxes: Set<RefObject<HTMLInputElement | null>>;
  clearError: () => void;
}

export const ConsentContext = createContext<ConsentContextValue | undefined>(undefined);

export const useConsent = (user: string) => useRootContext(ConsentContext, user, '<ConsentGateRoot>');

/** The state of the `ConsentGateRoot` around it, and the ways to answer it. */
export const useConsentGate = (): ConsentGateState => useConsent('useConsentGate()').state;
