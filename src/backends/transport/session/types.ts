import type { Backend, SendOptions, SessionNews } from '../../../core/contract';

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
