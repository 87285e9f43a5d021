import type { Backend, ConsentRecord, Identity, SendOptions, SessionNews } from '../../../core/contract';
import type { HttpOptions } from '../http/options';

/** What a server answers when asked for a session. Any other field is kept, for `withToken`. */
export interface Grant extends SessionNews {
  token: string;
  /** Sent back when the token is renewed, so that the server can go on with the same session. */
  refreshToken?: string;
  [field: string]: unknown;
}

export interface HeldGrant extends Grant {
  /** The header that carries the token. */
  headers: Record<string, string>;
}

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

/** The header that carries the token. `refresh` says that the last one was refused. */
type TokenHeaders = (options: SendOptions & { refresh?: boolean }) => Promise<Record<string, string>>;

export interface SessionTokens {
  /** For a request that is not a backend's, such as an upload. */
  headers: TokenHeaders;
  /** The session for the server at `url`. Only a backend of your own needs to call this. */
  for: (url: string) => {
    /** Runs `work` with a token, and once more with a new one if it throws an `unauthorized` ChatError. */
    withToken: <Result>(options: SendOptions, work: (grant: HeldGrant) => Promise<Result>) => Promise<Result>;
    headers: TokenHeaders;
    /** To assign to the backend. */
    extras: Pick<Backend, 'startSession' | 'updateContact'>;
  };
}
