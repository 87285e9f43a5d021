'use client';
import { useEffect, useRef, useState } from 'react';
import { joinTexts } from '../../core/chat/draft';
import { mentionsIn, type MenuSource } from '../../core/chat/mentions';
import type { Command } from '../../core/chat/types';
import { toChatError } from '../../core/errors';
import { useLatest } from '../../internal/hooks/use-latest';
import { useRegistry } from '../../internal/hooks/use-registry';
import { missingChat, useOptionalChat, useReportError } from '../../react/provider/chat-context';
import { checkCommands, findCommand, parseCommand } from './parse-command';
import type { DraftMentions } from './use-draft-mentions';

interface CommandHost {
  mentions: DraftMentions;
  /** The text as it would be sent now. */
  read: () => string;
  setText: (text: string) => void;
  sendAsTyped: () => void;
}

type Failure = {
  /** The text that it concerns, which is still in the field or back in it. */
  text: string;
  name: string;
  publicMessage?: string;
};

/** Runs a composer's commands. It needs no menu, so a typed command is never sent for want of one. */
export function useCommandRunner(given: CommandHost) {
  const host = useLatest(given);
  const chat = useOptionalChat();
  const report = useReportError();
  const [own, register] = useRegistry<{ readonly current: MenuSource<Command> | undefined }>();
  const [failure, setFailure] = useState<Failure>();
  const search = useRef<AbortController | undefined>(undefined);
  useEffect(() => () => search.current?.abort(), []);
  const currentSource = () => own.at(-1)?.current ?? chat?.getOptions().commands;

  function fail(thrown: unknown, text: string, name: string) {
    const error = toChatError(thrown);
    setFailure({ text, name, publicMessage: error.publicMessage });
    report(error);
  }

  /** The field is emptied first, so that the command can put text of its own there. */
  async function run(command: Command, args: string) {
    const { mentions, read, setText } = host.current;
    const text = read();
    const named = mentionsIn(args, mentions.get());
    const session = chat?.getSendOptions(new AbortController().signal).session;
    search.current?.abort();
    setFailure(undefined);
    setText('');
    mentions.set([]);
    try {
      await command.run({
        args,
        mentions: named,
        get chat() {
          if (!chat) throw missingChat(`The command /${command.name}`);
          return chat;
        },
      });
    } catch (thrown) {
      fail(thrown, text, command.name);
      // What one user typed must not be shown to the next.
      if (session?.signal.aborted) return;
      host.current.setText(joinTexts(text, mentions.owner?.getState().draft ?? host.current.read()));
      mentions.set([...named, ...mentions.get()]);
    }
  }

  /** Runs the command that `text` names, or else sends the text. If a search fails, it does neither. */
  async function lookUp(source: MenuSource<Command>, text: string, typed: { name: string; args: string }) {
    const { signal } = (search.current = new AbortController());
    const threadId = chat?.getState().threadId;
    const isStale = () =>
      signal.aborted || host.current.read() !== text || chat?.getState().threadId !== threadId;
    let command: Command | undefined;
    try {
      const found = typeof source === 'function' ? source(typed.name, { signal }) : source;
      command = findCommand(checkCommands(Array.isArray(found) ? found : await found), typed.name);
    } catch (thrown) {
      return isStale() ? undefined : fail(thrown, text, typed.name);
    }
    if (isStale()) return;
    if (command?.argument && !typed.args) host.current.setText(`${text} `);
    else if (command) await run(command, typed.args);
    else host.current.sendAsTyped();
  }

  function submit() {
    const text = host.current.read();
    const [source, typed] = [currentSource(), parseCommand(text)];
    search.current?.abort();
    setFailure(undefined);
    if (source && typed?.name) void lookUp(source, text, typed);
    else host.current.sendAsTyped();
  }

  return {
    register,
    failure,
    dismissFailure: () => setFailure(undefined),
    run: (command: Command, args: string) => void run(command, args),
    submit,
    /** Whether `text` names a command that is known without a search. */
    isCommand(text: string) {
      const [source, name] = [currentSource(), parseCommand(text)?.name];
      return Boolean(name && Array.isArray(source) && findCommand(source as readonly Command[], name));
    },
  };
}

export type CommandRunner = ReturnType<typeof useCommandRunner>;
