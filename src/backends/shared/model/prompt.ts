import type { SendOptions } from '../../../core/contract';
import { isTool } from '../../../core/history';
import type { Message, Part } from '../../../core/message';
import { filesOf } from '../files';
import { asNote, stepsOf } from '../history';
import { presentFile, type Media, type MediaTypes } from './media';
import type { ModelOptions } from './options';

export type Turn = { role: 'user'; text: string; media: Media[] } | { role: 'assistant'; parts: Part[] };

const saysSomething = (part: Part) => isTool(part) || (part.type === 'text' && part.text.trim() !== '');

/**
 * The history in the form that every model accepts: one system prompt, then turns, with no role twice
 * in a row unless tool results come between. Many chat templates refuse anything else.
 */
export function toPrompt(
  messages: readonly Message[],
  config: ModelOptions,
  { context }: SendOptions,
  takes: MediaTypes,
) {
  const system = [config.system];
  const turns: Turn[] = [];
  const lastAsked = messages.findLast((message) => message.role === 'user' && !message.hidden);
  let started = false;

  function say(text: string, ...media: Media[]) {
    const last = turns.at(-1);
    if (!text.trim()) return;
    if (last?.role !== 'user') return void turns.push({ role: 'user', text, media });
    last.text += `\n\n${text}`;
    last.media.push(...media);
  }

  function answer(parts: Part[]) {
    const last = turns.at(-1);
    if (last?.role === 'assistant' && !last.parts.some(isTool)) last.parts.push(...parts);
    else turns.push({ role: 'assistant', parts });
  }

  // A page holds other people's words, so its context never gets the system prompt's authority.
  function sayContext() {
    if (context && Object.keys(context).length) say(asNote(`Page context: ${JSON.stringify(context)}`));
  }

  if (!lastAsked) sayContext();
  for (const message of messages) {
    if (message === lastAsked) sayContext();
    started ||= message.role === 'user';
    if (message.role === 'assistant') {
      for (const parts of stepsOf(message)) if (parts.some(saysSomething)) answer(parts);
    } else if (message.role === 'system' && !(message.hidden && started)) {
      system.push(message.content);
    } else {
      for (const file of filesOf(message)) {
        const { text, media } = presentFile(file, takes);
        say(text, ...(media ? [media] : []));
      }
      say(message.hidden ? asNote(message.content) : message.content);
    }
  }
  return { system: system.filter(Boolean).join('\n\n') || undefined, turns };
}

export const reasoningOf = (parts: readonly Part[]) =>
  parts.map((part) => (part.type === 'reasoning' ? part.text : '')).join('');
