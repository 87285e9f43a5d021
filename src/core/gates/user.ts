import type { ChatOptions, ChatState } from '../chat/types';
import type { ConsentRecord, Identity, Session, SessionNews } from '../contract';
import type { ChatError } from '../errors';
import { createConsent } from './consent';
import type { Gate, IdentityOptions, ResetCause } from './types';

export type PersonState = Pick<ChatState, 'gate' | 'consent' | 'identity'>;

interface PersonHost {
  options: () => Pick<ChatOptions, 'consent' | 'identity'>;
  publish: (state: PersonState) => void;
  /** The person has gone: nothing of theirs may stay. */
  onLeave: (cause: ResetCause, isWithdrawal: boolean) => void;
  /** A guest has signed in, and has a new session. */
  onSignIn: () => void;
  onNews: (news: SessionNews) => void;
  onError: (error: ChatError) => void;
}

const same = (a: unknown, b: unknown) => JSON.stringify(a) === JSON.stringify(b);

const KEYS = ['id', 'email', 'phone', 'name'] as const;
const keyed = (identity: Identity, key: (typeof KEYS)[number]) =>
  key === 'id' ? String(identity.id) : identity[key]?.toLowerCase();

/** Judged by the strongest detail that both have. */
function isSamePerson(a: Identity, b: Identity): boolean {
  const key = KEYS.find((name) => a[name] != null && b[name] != null);
  return key ? keyed(a, key) === keyed(b, key) : KEYS.every((name) => a[name] == null);
}

export function nameOf(user: Identity | undefined): string | undefined {
  const key = user && KEYS.find((name) => user[name] != null);
  return key && keyed(user, key);
}

export const identityOptions = ({ identity }: Pick<ChatOptions, 'identity'>): IdentityOptions | undefined =>
  identity === true ? {} : identity || undefined;

/**
 * `{ user: undefined }` alone is a visitor who is signed out, not a request for a form. Where a code is
 * required, a user with no id is only what a form once said, and needs a proof to get past it.
 */
export const wantsForm = (options?: IdentityOptions) =>
  Boolean(
    options &&
    (options.user
      ? options.verify && options.user.id == null
      : options.fields || !('user' in options) || options.verify),
  );

/** Who is chatting, what they have agreed to, and which gate is still in their way. */
export function createPerson(host: PersonHost) {
  const consents = createConsent(host.onError);
  let controller = new AbortController();
  /** Aborts whenever the session is replaced, even for the same person. */
  let requests = new AbortController();
  let session = createSession();
  let user: Identity | undefined;
  let identity: Identity | undefined;
  let consent: ConsentRecord | undefined;
  let formStep: Exclude<Gate, 'consent'> | undefined = 'identity';

  function createSession(): Session {
    requests.abort();
    requests = new AbortController();
    const { signal } = controller;
    return { signal, report: (news) => signal.aborted || host.onNews(news) };
  }

  function leave(cause: ResetCause, { keepsRecord = false, isWithdrawal = false } = {}) {
    const leaving = controller;
    const options = host.options().consent;
    if (options && !keepsRecord) consents.forget(options, cause);
    [user, identity, consent, formStep] = [undefined, undefined, undefined, 'identity'];
    controller = new AbortController();
    session = createSession();
    host.onLeave(cause, isWithdrawal);
    leaving.abort();
  }

  function readUser(isFirstRead: boolean) {
    const given = identityOptions(host.options())?.user ?? undefined;
    // A claim of being verified counts for nothing without a proof.
    const { verified, ...claims } = given ?? {};
    const next = given && { ...claims, ...(typeof verified?.proof === 'string' && { verified }) };
    if (same(next, user)) return;

    const before = user ?? identity;
    // The host may be handing back what the form has just changed.
    const hasLeft =
      before && !(next && (isSamePerson(before, next) || (identity && isSamePerson(identity, next))));
    const consentOptions = host.options().consent;
    if (hasLeft) leave('user-changed');
    else if (user && consentOptions) consents.rename(consentOptions, nameOf(user), nameOf(next));
    // What the host has not changed stays as `updateContact` left it.
    const changes = Object.keys({ ...user, ...next }) as (keyof Identity)[];
    const changed = changes
      .filter((key) => !same(user?.[key], next?.[key]))
      .map((key) => [key, next?.[key]] as const);
    identity = next && { ...identity, ...Object.fromEntries(changed) };
    const hasSignedIn = !user && !hasLeft && !isFirstRead;
    user = next;
    if (!hasSignedIn) return;
    session = createSession();
    host.onSignIn();
  }

  function read(isFirstRead = false): PersonState {
    readUser(isFirstRead);
    const options = host.options();
    const record = options.consent && consents.read(options.consent, nameOf(user));
    if (!record && consent && options.consent?.version === consent.version) {
      // Only a withdrawal erases.
      if (consents.isReplaced(options.consent)) leave('user-changed', { keepsRecord: true });
      else leave('reset');
      readUser(true);
    }
    if (!same(record, consent)) consent = record;
    const gate =
      options.consent && !consent
        ? 'consent'
        : wantsForm(identityOptions(options)) && !identity?.verified
          ? formStep
          : undefined;
    return { gate, consent, identity };
  }

  const sync = () => host.publish(read());

  function reset(isWithdrawal: boolean) {
    leave('reset', { isWithdrawal });
    host.publish(read(true));
  }

  return {
    initial: read(true),
    session: () => session,
    requestSignal: () => requests.signal,
    /** Applies changed options. */
    sync,
    /** Also reads stored consent again. Call it before anything reaches a backend. */
    refresh() {
      consents.expire();
      sync();
    },
    reset: () => reset(false),
    grant() {
      const options = host.options().consent;
      return options && !consent ? consents.grant(options) : undefined;
    },
    withdraw() {
      consents.withdraw();
      reset(true);
    },
    /** The server no longer accepts the proof, so the form is shown again. The conversation stays. */
    dropProof() {
      if (!identity?.verified || !wantsForm(identityOptions(host.options()))) return;
      [identity, formStep] = [{ ...identity, verified: undefined }, 'identity'];
      sync();
    },
    /** Changes what is known of the person and, if `step` is given, how far the form has got. */
    update(next: Identity | undefined, ...step: [typeof formStep] | []) {
      identity = next;
      if (step.length) formStep = step[0];
      sync();
    },
  };
}

export type Person = ReturnType<typeof createPerson>;
