import type { Chunk } from '../../core/chunk';
import type { Backend, SendOptions } from '../../core/contract';
import type { ChatErrorCode } from '../../core/errors';
import type { Message } from '../../core/message';
import type { HttpOptions } from '../transport/http/options';
import { fitHistory } from './fit-history';
import { toSendable } from './sendable';

/** Gives `send` complete messages, and stops it on an abort even if more chunks are buffered. */
export function toBackend<TurnOptions>(
  { url, session }: Pick<HttpOptions, 'url' | 'session'>,
  send: (messages: readonly Message[], options: SendOptions<TurnOptions>) => AsyncIterable<Chunk>,
  /** The errors that a shorter history may cure. */
  sizeErrors: readonly ChatErrorCode[] = ['message-too-long'],
): Backend<TurnOptions> {
  const backend: Backend<TurnOptions> = async function* (messages, options) {
    if (!options?.signal) throw new TypeError('Call a backend with an AbortSignal: (messages, { signal }).');
    for await (const chunk of fitHistory(messages.map(toSendable), sizeErrors, (fitted) =>
      send(fitted, options),
    )) {
      options.signal.throwIfAborted();
      if (chunk) yield chunk;
    }
  };
  return Object.assign(backend, session?.for(url).extras);
}
