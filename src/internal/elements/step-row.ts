'use client';
import { createContext } from 'react';

/** True in a list of steps, where a tool card or reasoning is drawn as one quiet line. */
export const StepRowContext = /* @__PURE__ */ createContext(false);
