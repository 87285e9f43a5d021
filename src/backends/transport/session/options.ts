import type { ConsentRecord, Identity, SendOptions } from '../../../core/contract';
import type { HttpOptions } from '../http/options';
import type { Grant } from './types';

/** What a server is told when asked for a session. */
export interface SessionRequest {
  identity?: Identity;
  consent?: ConsentRecord;
  threadId?: string;
  botToken?: string;
  refreshToken?: string;
}

/** Give one of `url`, `create` and `token`. */
export interface SessionOptions extends Pick<HttpOptions, 'headers' | 'fetch' | 'credentials'> {
  /** Takes a POST of `{ identity, consent, threadId, botToken, refreshToken }`, and answers `{ token }`. */
  url?: string;
  /** Gets a token your own way. */
  create?: (request: SessionRequest, options: SendOptions) => string | Grant | Promise<string | Grant>;
  /** A token that you already have. It is never renewed. */
  token?: string;
  /** Reshapes the body for `url`. */
  request?: (request: SessionRequest, options: SendOptions) => unknown;
  /** Reshapes the answer from `url`. */
  map?: (reply: Record<string, unknown>) => Grant;
  /** Supplies `botToken`, anew for each request. See `turnstile()`. */
  botCheck?: (options: SendOptions) => string | Promise<string>;
  /** Takes a PATCH of changed contact details, with the token. */
  contactUrl?: string;
  /** A header for the bare token, in place of `Authorization: Bearer`. */
  header?: string;
  /** Milliseconds to wait for a token or a contact update, 30,000 by default. */
  timeout?: number;
}
