import type { ConsentRecord } from '../contract';
import { ChatError } from '../errors';
import type { ConsentOptions, ResetCause } from './types';

type Stored = ConsentRecord & { owner?: number };

const keyOf = ({ storageKey = 'confab:consent' }: ConsentOptions) => storageKey;

/** Where the record is kept. Nothing if the host keeps it. */
export const consentKeyOf = (options: ConsentOptions | false | undefined) =>
  options && !('granted' in options) ? keyOf(options) : undefined;

/** Tells one user's record from another's without storing who they are. */
const hash = (text: string) =>
  [...text].reduce((sum, letter) => (Math.imul(sum, 31) + letter.charCodeAt(0)) | 0, 0);

// Newer Node versions have a localStorage too, and it would be shared by every visitor.
const storage = () => ('document' in globalThis ? localStorage : undefined);

/** Takes the record's place when its user signs out, so that other tabs can tell that from a withdrawal. */
const SIGNED_OUT = '{}';

/** `isThere` is also true of a record that does not count as consent. */
function load(options: ConsentOptions): { isThere: boolean; record?: Stored } {
  try {
    const stored = JSON.parse(storage()?.getItem(keyOf(options)) ?? '') as Stored;
    return { isThere: true, record: typeof stored.grantedAt === 'number' ? stored : undefined };
  } catch {
    return { isThere: false };
  }
}

/** Keeps the consent record: in localStorage, in memory where that fails, or not at all when the host does. */
export function createConsent(onError: (error: ChatError) => void) {
  let unsaved: Stored | undefined;
  /** The user has withdrawn, and a host that is in control has yet to say so too. */
  let withdrawn = false;
  /** What localStorage held when it was last read. Options change with each render, and must not read it. */
  let cache: ({ key: string } & ReturnType<typeof load>) | undefined;

  function stored(options: ConsentOptions) {
    if (cache?.key !== keyOf(options)) cache = { key: keyOf(options), ...load(options) };
    return cache;
  }

  function save(options: ConsentOptions, record: Stored) {
    unsaved = record;
    cache = undefined;
    try {
      const store = 'granted' in options ? undefined : storage();
      store?.setItem(keyOf(options), JSON.stringify(record));
      if (store) unsaved = undefined;
    } catch (cause) {
      onError(
        new ChatError('Consent could not be stored, so the next page will ask again.', {
          code: 'storage',
          cause,
        }),
      );
    }
  }

  function fromHost(options: ConsentOptions): Stored | undefined {
    const { granted, version } = options;
    if (!granted) withdrawn = false;
    if (!granted || withdrawn) return undefined;
    if (granted === true && unsaved?.version !== version) unsaved = { version, grantedAt: Date.now() };
    return granted === true ? unsaved : granted;
  }

  function remembered(options: ConsentOptions, user: string | undefined): Stored | undefined {
    const record = unsaved ?? stored(options).record;
    const owner = user === undefined ? undefined : hash(user);
    // Someone who agreed and then signed in is still the one who agreed.
    if (record?.version === options.version && record.owner === undefined && user)
      save(options, { ...record, owner });
    return (record?.owner ?? owner) === owner ? record : undefined;
  }

  return {
    /** Makes the next `read` ask localStorage, so that a withdrawal in another tab counts in this one. */
    expire: () => void (cache = undefined),
    read(options: ConsentOptions, user: string | undefined): ConsentRecord | undefined {
      const record = 'granted' in options ? fromHost(options) : remembered(options, user);
      return record?.version === options.version
        ? { version: record.version, grantedAt: record.grantedAt }
        : undefined;
    },
    grant(options: ConsentOptions): ConsentRecord {
      const record = { version: options.version, grantedAt: Date.now() };
      withdrawn = false;
      save(options, record);
      return record;
    },
    /** The same person is now known by another detail, such as a new email address. */
    rename(options: ConsentOptions, before: string | undefined, after: string | undefined) {
      if (before === after || after === undefined || 'granted' in options) return;
      // A record that another tab has just withdrawn must not be stored again.
      cache = undefined;
      const record = remembered(options, before);
      if (record) save(options, { ...record, owner: hash(after) });
    },
    withdraw: () => void (withdrawn = true),
    /** Another tab has signed the user out, or agreed as another user or to another version. */
    isReplaced: (options: ConsentOptions) => !('granted' in options) && stored(options).isThere,
    forget(options: ConsentOptions, cause: ResetCause) {
      unsaved = cache = undefined;
      try {
        if (cause === 'reset') storage()?.removeItem(keyOf(options));
        else if (load(options).isThere) storage()?.setItem(keyOf(options), SIGNED_OUT);
      } catch {
        // Storage that is blocked holds nothing to erase.
      }
    },
  };
}
