'use client';
import type { MenuSource } from '../../core/chat/mentions';
import type { Command } from '../../core/chat/types';
import { useLatest } from '../../internal/hooks/use-latest';
import { useRegistration } from '../../internal/hooks/use-registry';
import { useOptionalChatSelector } from '../../react/provider/chat-context';
import { useComposerContext } from './composer-context';

export interface ComposerCommands {
  /** The commands that the hook was given, or else the provider's. */
  commands: MenuSource<Command> | undefined;
  /** Empties the field and runs a command. If that fails, the text comes back. */
  run: (command: Command, args: string) => void;
}

/** For a command menu of your own. Given `commands`, the composer runs those in place of the provider's. */
export function useComposerCommands(commands?: MenuSource<Command>): ComposerCommands {
  const { register, run } = useComposerContext('useComposerCommands()').wiring.commands;
  const provided = useOptionalChatSelector(({ getOptions }) => getOptions().commands);
  const latest = useLatest(commands);
  useRegistration(register, commands && latest);
  return { commands: commands ?? provided, run };
}
