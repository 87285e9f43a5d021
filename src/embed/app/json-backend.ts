import { json } from '../../backends/adapters/builders';
import { badResponse } from '../../backends/transport/http/errors';
import type { HttpOptions } from '../../backends/transport/http/options';
import { isObject } from '../../backends/shared/json';

const REPLY_FIELDS = ['message', 'reply', 'content', 'text'];

/** For the simplest server: one JSON request, and one JSON answer. */
export const jsonBackend = (http: HttpOptions) =>
  json({
    ...http,
    request: (history, { threadId, context, identity, consent, options }) => {
      const messages = history.map(({ role, content }) => ({ role, content }));
      const message = messages.findLast(({ role }) => role === 'user')?.content;
      return { body: { message, messages, threadId, context, identity, consent, options } };
    },
    map(answer, { text }) {
      if (/^data: .*\n\n/.test(text))
        throw badResponse('The answer is a stream of events. Check `protocol`.');
      if (!isObject(answer)) return typeof answer === 'string' ? answer : text;
      const reply = REPLY_FIELDS.map((field) => answer[field]).find(
        (value) => value && typeof value === 'string',
      );
      if (!reply) throw badResponse(`The answer has no text in any of: ${REPLY_FIELDS.join(', ')}.`);
      return reply as string;
    },
  });
