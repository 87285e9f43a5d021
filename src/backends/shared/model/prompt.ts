import type { SendOptions } from '../../../core/contract';
import type { FileNote } from '../../../core/files/file-note';
import { isQuestion, isTool } from '../../../core/history';
import type { Message, Part, ToolPart } from '../../../core/message';
import { describeFile } from '../files';
import { asNote, stepsOf } from '../history';
import { fileKey } from '../omit';
import { createCallRepairer } from './repair-calls';
import { presentFile, type Media, type MediaTypes } from './media';
import type { ModelOptions } from './options';

export type Turn = { role: 'user'; text: string; media: Media[] } | { role: 'assistant'; parts: Part[] };

/** What a protocol accepts. */
export interface Protocol {
  media: MediaTypes;
  /** Whether this model takes plain history only, so that nothing else need be tried. */
  needsPlain?: (model: string) => boolean;
  callId: RegExp;
  /** For the fields at the root of a tool's schema. */
  fieldName?: RegExp;
  /** Whether the provider ran this call, so that it goes back in the provider's own form. */
  isHosted?: (call: ToolPart) => boolean;
}

export interface Prompt {
  system?: string;
  turns: Turn[];
  /** For the files that have had no answer yet. */
  fileNotes: FileNote[];
  /** It has none of what providers stored on the history, such as signatures. */
  isPlain: boolean;
}

const hasContent = (part: Part) => isTool(part) || (part.type === 'text' && part.text.trim() !== '');

/** A step as the model gets it. Files that the model made do not go back, so a step of only those names them. */
function partsToSend(parts: Part[]): Part[] {
  if (parts.some(hasContent)) return parts;
  return parts.flatMap((part) => (part.type === 'file' ? { type: 'text', text: describeFile(part) } : []));
}

export const OPENING = '[The user opened the chat]';
const NO_REPLY = '[No further reply]';

/** Mistral's rule for ids is the strictest, so every provider accepts them. */
const PLAIN_ID = /^[a-z\d]{9}$/i;

/** The message with nothing that ties it to a provider. The provider's own calls become ordinary ones. */
const toPlain = (message: Message): Message => ({
  ...message,
  parts: message.parts.map(({ providerData, ...part }) => part),
});

/**
 * The history in the form that every model accepts: one system prompt, then the user and the assistant by
 * turns, with tool results followed by the assistant. Many chat templates refuse anything else.
 */
export async function toPrompt(
  messages: readonly Message[],
  config: ModelOptions,
  { context }: SendOptions,
  protocol: Protocol,
  isPlain = false,
): Promise<Prompt> {
  const system = [config.system];
  const turns: Turn[] = [];
  const lastQuestion = messages.findLast(isQuestion);
  // What a reply was given as plain history stays so, since its own signatures may depend on that.
  const plainCount = isPlain ? Infinity : messages.findLastIndex(({ metadata }) => metadata?.plainHistory);
  const toValid = createCallRepairer(protocol.isHosted);
  let fileNotes: FileNote[] = [];
  let started = false;

  function addUserText(text: string, ...media: Media[]) {
    const last = turns.at(-1);
    if (!text.trim()) return;
    if (last?.role === 'assistant' && last.parts.some((part) => isTool(part) && !protocol.isHosted?.(part)))
      turns.push({ role: 'assistant', parts: [{ type: 'text', text: NO_REPLY }] });
    if (last?.role !== 'user') return void turns.push({ role: 'user', text, media });
    last.text += `\n\n${text}`;
    last.media.push(...media);
  }

  function addReply(parts: Part[]) {
    if (!parts.length) return;
    if (!turns.length) addUserText(OPENING);
    const last = turns.at(-1);
    if (last?.role === 'assistant' && !last.parts.some(isTool)) last.parts.push(...parts);
    else turns.push({ role: 'assistant', parts });
  }

  // A page may contain untrusted text, so its context never goes in the system prompt.
  function addContext() {
    if (context && Object.keys(context).length)
      addUserText(asNote(`Page context: ${JSON.stringify(context)}`));
  }

  if (!lastQuestion) addContext();
  for (const [at, message] of messages.entries()) {
    if (message === lastQuestion) addContext();
    started ||= message.role === 'user';
    if (message.role === 'assistant') {
      fileNotes = [];
      const [reply, callId] = at < plainCount ? [toPlain(message), PLAIN_ID] : [message, protocol.callId];
      for (const parts of stepsOf(reply)) addReply(partsToSend(parts).map((part) => toValid(part, callId)));
    } else if (message.role === 'system' && !(message.hidden && started)) {
      system.push(message.content);
    } else {
      for (const [index, file] of message.parts.entries()) {
        if (file.type !== 'file') continue;
        const { text, media, note } = await presentFile(file, protocol.media);
        if (note) fileNotes.push(note);
        addUserText(text, ...(media ? [{ ...media, key: fileKey(message, index) }] : []));
      }
      addUserText(message.hidden ? asNote(message.content) : message.content);
    }
  }
  return { system: system.filter(Boolean).join('\n\n') || undefined, turns, fileNotes, isPlain };
}

export const reasoningOf = (parts: readonly Part[]) =>
  parts.map((part) => (part.type === 'reasoning' ? part.text : '')).join('');
