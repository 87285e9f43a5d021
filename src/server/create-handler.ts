import type { Identity, SendMessage } from '../core/contract';
import { guard } from '../core/dev';
import { ChatError } from '../core/errors';
import { chooseBroker } from './broker/choose';
import type { RedisBroker } from './broker/redis';
import { parseTurnOptions, checkSetup, logError, toIdentity, type TurnRules } from './validate-options';
import { errorResponse, isExpected, RequestError } from './errors';
import { createResumableReplies, ownerOf, parseReplyIds } from './resumable-replies';
import { createTurnParser, parseClaims, type Claims } from './parse-turn';
import { readBody } from './read-body';
import type { ReplyStore } from './socket/reply-store';
import { streamReply } from './stream-reply';

export interface HandlerOptions<TurnOptions = unknown> extends TurnRules<TurnOptions> {
  /**
   * Runs before the backend. Return who the user is, or `{}` for a guest: that is the only `identity` that
   * the backend gets. Returning nothing refuses the request, and so does throwing a `ChatError`.
   */
  authorize?: (
    request: Request,
    claims: Claims,
  ) => Identity | null | undefined | Promise<Identity | null | undefined>;
  /**
   * Lets a reply outlive its connection, for `remote({ resume: true })`. Give a store, or `true` for
   * memory. `authorize` must then return an `id`.
   */
  replies?: ReplyStore | boolean;
  /** Keeps replies in Redis, so that any process can resume or stop one. It implies `replies`. */
  broker?: RedisBroker;
  /** Gets the errors that the browser is not shown. By default they go to the console. */
  onError?: (error: unknown, request: Request) => void;
}

/** Serves a backend as a fetch handler, for `remote({ url })` to call. */
export function createHandler<TurnOptions = unknown>(
  sendMessage: SendMessage<TurnOptions>,
  config: HandlerOptions<TurnOptions> = {},
): (request: Request) => Promise<Response> {
  const { authorize, replies, broker, onError = logError } = config;
  const { maxBodyBytes, maxMessages } = checkSetup('createHandler', sendMessage, config);
  const parseTurn = createTurnParser(maxMessages);
  if ((replies || broker) && !authorize) {
    const option = broker ? 'broker' : 'replies';
    throw new TypeError(`\`${option}\` needs \`authorize\`, to say by an \`id\` whose each reply is.`);
  }
  const resumable = (replies || broker) && createResumableReplies(chooseBroker(broker, replies));

  return async (request) => {
    if (typeof request?.headers?.get !== 'function')
      throw new TypeError(
        'This handler takes a fetch Request. On Node or Express, wrap it in getRequestListener from @hono/node-server.',
      );
    const report = (error: unknown) => guard('onError', () => onError(error, request));
    try {
      const body = await readBody(request, maxBodyBytes);
      const { replyId, resume, stop } = parseReplyIds(body);
      const identify = async () => {
        const claims = parseClaims(body);
        if (!authorize) return undefined;
        const identity = toIdentity(await authorize(request, claims));
        // `authorize: findUser` must not authorize a user who was not found.
        if (!identity)
          throw new ChatError('`authorize` returned nothing. Return {} to let a guest in.', {
            code: 'unauthorized',
          });
        return identity;
      };
      // A resumable reply's failure is reported when it happens, and not again by each of its readers.
      const reportOwn = (error: unknown) => void (error instanceof ChatError || report(error));

      if (!resumable && (replyId ?? resume ?? stop) !== undefined) {
        throw new RequestError(
          'This handler keeps no replies. Give it `replies`, or take `resume` from remote().',
        );
      }
      if (resumable && stop !== undefined) {
        await resumable.stop({ person: ownerOf(await identify()), id: stop });
        return new Response(null, { status: 204 });
      }
      if (resumable && resume !== undefined) {
        const reply = await resumable.resume(ownerOf(await identify()), resume, request, report);
        return streamReply(request, reply, reportOwn);
      }

      const { messages, ...turn } = parseTurn(body);
      const identity = await identify();
      const accepted = { ...turn, identity, options: await parseTurnOptions(turn.options, config, report) };
      const open = (signal: AbortSignal) => sendMessage(messages, { ...accepted, signal });
      if (!resumable || replyId === undefined) return streamReply(request, open, report);
      const messageId = messages.findLast(({ hidden }) => !hidden)?.id ?? '';
      const reply = await resumable.start(
        { person: ownerOf(identity), id: replyId, messageId },
        open,
        report,
      );
      return streamReply(request, reply, reportOwn);
    } catch (error) {
      if (!isExpected(error)) report(error);
      return errorResponse(error);
    }
  };
}
