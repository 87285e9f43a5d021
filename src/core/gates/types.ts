import type { ConsentRecord, Identity } from '../contract';

/** What stands between the user and the backend: consent, the form, or its emailed code. */
export type Gate = 'consent' | 'identity' | 'verification';

/** `reset` stands for a withdrawal of consent too. */
export type ResetCause = 'reset' | 'user-changed';

export interface ConsentOptions {
  /** The version of your privacy policy. A new one asks again. */
  version: string;
  privacyUrl?: string;
  /** Hands control to your own consent manager, even while it is `undefined`. Nothing is then stored here. */
  granted?: boolean | ConsentRecord;
  /** The localStorage key that remembers the record. Default `confab:consent`. */
  storageKey?: string;
}

export interface IdentityField {
  /** `name`, `email`, `phone` and `company` are built in. Any other goes into `attributes`. */
  name: string;
  /** Needed for a field that is not built in. */
  label?: string;
  /** By default only `name` and `email` are. */
  required?: boolean;
  type?: 'text' | 'email' | 'tel';
  /** Makes it a list to pick from. */
  options?: readonly string[];
  placeholder?: string;
  autoComplete?: string;
  /** Returns what is wrong, in words for the user. It is not called for an empty field. */
  validate?: (value: string) => string | undefined;
}

export interface CodeRequestOptions {
  signal: AbortSignal;
  consent?: ConsentRecord;
}

/** Two addresses, or two functions that fail by throwing a `ChatError`. */
export type VerifyOptions = {
  /** Seconds before another code can be asked for. Default 30. */
  resendAfter?: number;
} & (
  | { sendUrl: string; verifyUrl: string; credentials?: RequestCredentials }
  | {
      sendCode: (email: string, options: CodeRequestOptions) => Promise<unknown>;
      /** `true`, `{}`, `{ proof }` or nothing accepts the code. Only a `proof` makes the address verified. */
      verifyCode: (
        email: string,
        code: string,
        options: CodeRequestOptions,
      ) => Promise<{ proof?: string } | boolean | void>;
    }
);

export interface IdentityOptions {
  /** Who is signed in to your app. With a user no form shows; a different one starts with an empty chat. */
  user?: Identity | null;
  /** The form's fields. Default `['name', 'email']`. */
  fields?: readonly (string | IdentityField)[];
  /** Follows the form with a six-digit code by email. */
  verify?: VerifyOptions;
}
