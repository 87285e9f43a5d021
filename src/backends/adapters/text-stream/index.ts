import type { Backend } from '../../../core/contract';
import { filesOf } from '../../shared/files';
import { fetchText } from '../../transport/http/fetch-text';
import { checkHttpOptions, extraFields, type EndpointOptions } from '../../transport/http/options';
import { toBackend } from '../../shared/to-backend';
import { refuseEventStream } from './refuse-event-stream';

/** Posts `{ messages: [{ role, content, files? }] }`, and shows the body of the response as it comes. */
export function textStream<TurnOptions = unknown>(config: EndpointOptions): Backend<TurnOptions> {
  checkHttpOptions('textStream', config);
  return toBackend(config, (history, options) => {
    const { threadId, context, identity, consent } = options;
    const messages = history.flatMap((message) => {
      const { role, content } = message;
      const files = filesOf(message).map(({ id, url, name, mimeType, size }) => ({
        id,
        url,
        name,
        mimeType,
        size,
      }));
      return files.length ? { role, content, files } : content ? { role, content } : [];
    });
    const body = { threadId, context, identity, consent, ...extraFields(config, options), messages };
    let contentType = '';
    const pieces = fetchText(config, { body }, options, ({ headers }) => {
      contentType = headers.get('content-type') ?? '';
    });
    return refuseEventStream(pieces, () => /^\s*text\/event-stream/i.test(contentType));
  });
}
