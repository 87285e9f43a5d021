import type { PageContext } from '../core/contract';
import { isQuestion } from '../core/history';
import type { Message } from '../core/message';
import { toMessage } from '../core/to-message';
import type { Passage } from './knowledge';

export const DEFAULT_PERSONA =
  "You are a helpful assistant inside an app. Be brief, and answer in the user's language.";

export const system = (...sections: (string | undefined)[]) =>
  toMessage({ role: 'system', content: sections.filter(Boolean).join('\n\n') });

/** Something for the model to know, with no more authority than the user has. */
export const note = (content: string) => toMessage({ role: 'user', hidden: true, content });

export function describePassages(passages: readonly Passage[]): string | undefined {
  if (!passages.length) return undefined;
  return [
    'These passages from the knowledge base may help. Rely on them where they apply. If they do not hold the answer, say that you do not know.',
    ...passages.map(({ title, content }) => `## ${title}\n${content}`),
  ].join('\n\n');
}

/** Puts the page's context just before the latest question. */
export function withContext(
  history: readonly Message[],
  context: PageContext | undefined,
): readonly Message[] {
  if (!context || !Object.keys(context).length) return history;
  const at = Math.max(0, history.findLastIndex(isQuestion));
  return [...history.slice(0, at), note(`Page context: ${JSON.stringify(context)}`), ...history.slice(at)];
}
