'use client';
import { useMemo } from 'react';
import type { FilePart } from '../../core/message';
import { useLatest } from '../../internal/hooks/use-latest';
import { useRegistration } from '../../internal/hooks/use-registry';
import { useStable } from '../../internal/hooks/use-stable';
import { useComposerContext, type Attached, type ComposerState } from './composer-context';
import type { ComposerInputAddOn } from './input-add-on';

/** The state and actions of the composer around it. `name` is what the error calls a caller that is outside one. */
export const useComposer = (name = 'useComposer()'): ComposerState => useComposerContext(name).state;

export interface ComposerFilesOptions {
  /** They go out with the next message. An `id` or a `url` is enough for each. */
  files: readonly Omit<FilePart, 'type'>[];
  /** Holds the message back, as while a file uploads. */
  pending?: boolean;
  /** Called when the message has been sent. Clear the files here. */
  onSent: () => void;
}

/** Attaches an add-on's files to the next message, beside those of any other add-on. */
export function useComposerFiles({ files: given, pending = false, onSent }: ComposerFilesOptions): void {
  const { registerFiles } = useComposerContext('useComposerFiles()').wiring;
  const files = useStable(given);
  const latestOnSent = useLatest(onSent);
  const attached = useMemo<Attached>(
    () => ({
      files: files.map((file) => ({ ...file, type: 'file' })),
      pending,
      onSent: () => latestOnSent.current(),
    }),
    [files, pending, latestOnSent],
  );
  useRegistration(registerFiles, attached);
}

/** Gives the composer's field an add-on's ARIA attributes, and lets the add-on take keys from it. */
export function useComposerInput({ onKeyDown, ...given }: ComposerInputAddOn): void {
  const { registerInput } = useComposerContext('useComposerInput()').wiring;
  const aria = useStable(given);
  const latestOnKeyDown = useLatest(onKeyDown);
  const addOn = useMemo<ComposerInputAddOn>(
    () => ({ ...aria, onKeyDown: (event) => latestOnKeyDown.current?.(event) }),
    [aria, latestOnKeyDown],
  );
  useRegistration(registerInput, addOn);
}
