'use client';
import { createContext, useContext } from 'react';
import type { ClassNames } from '../../react/styling/slots';
import { useSlots } from '../../react/styling/use-slots';
import type { MarkdownPlugin } from '../options';

interface MarkdownContextValue {
  plugins: readonly MarkdownPlugin[];
  allowedImageHosts?: readonly string[];
  classNames?: ClassNames;
}

export const MarkdownContext = createContext<MarkdownContextValue>({ plugins: [] });

export function useMarkdown() {
  const context = useContext(MarkdownContext);
  return { ...context, slot: useSlots(context.classNames).slot };
}
