import type { ChatOptions, ChatState, GateActions } from '../chat/types';
import type { ConsentRecord, SendOptions } from '../contract';
import { toChatError, type ChatError } from '../errors';
import type { Store } from '../store';
import { withoutUndefined } from '../without-undefined';
import { resendCode, submitIdentity, verifyCode } from './identify';
import { identityOptions, type Person } from './user';

interface ActionsHost<TurnOptions> {
  store: Store<ChatState>;
  person: Person;
  options: () => ChatOptions<TurnOptions>;
  sendOptions: (signal: AbortSignal) => SendOptions<TurnOptions>;
  keepConnection: () => void;
  /** Runs `action` once the gates are passed and the thread is known. Resolves to nothing if it is cancelled. */
  whenReady: <Result>(action: () => Promise<Result>) => Promise<Result | undefined>;
  onConsent: (record: ConsentRecord | null) => void;
  onError: (error: ChatError) => void;
}

export function createGateActions<TurnOptions>({
  store,
  person,
  ...host
}: ActionsHost<TurnOptions>): GateActions {
  const flow = () => ({
    person,
    signal: person.session().signal,
    options: identityOptions(host.options()),
    state: store.get,
  });

  /** Makes a call to the backend. Resolves to whether it worked. */
  async function pastGates(
    call: (options: SendOptions<TurnOptions>) => Promise<void> | undefined,
  ): Promise<boolean> {
    const { signal: hasLeft } = person.session();
    person.refresh();
    if (hasLeft.aborted) return false;
    const worked = await host.whenReady(async () => {
      const signal = person.requestSignal();
      try {
        await call(host.sendOptions(signal));
        return true;
      } catch (thrown) {
        // Signing in replaces the session that the call was waiting on, so it is made again.
        if (signal.aborted) return !hasLeft.aborted && pastGates(call);
        host.onError(toChatError(thrown));
        return false;
      }
    });
    return worked ?? false;
  }

  function withdraw() {
    person.withdraw();
    host.onConsent(null);
  }

  return {
    grantConsent() {
      const record = person.grant();
      if (!record) return;
      host.onConsent(record);
      person.sync();
    },
    declineConsent: () => (store.get().consent ? withdraw() : host.onConsent(null)),
    withdrawConsent: withdraw,
    submitIdentity: (values) => submitIdentity(flow(), values),
    resendCode: () => resendCode(flow()),
    verifyCode: (code) => verifyCode(flow(), code),
    editIdentity() {
      if (store.get().gate === 'verification') person.update(store.get().identity, 'identity');
    },
    updateContact({ name, email, phone, company, attributes }) {
      const contact = withoutUndefined({ name, email, phone, company, attributes });
      const known = store.get().identity;
      person.update({
        ...known,
        ...contact,
        ...(attributes && { attributes: { ...known?.attributes, ...attributes } }),
      });
      return pastGates((options) => host.options().sendMessage?.updateContact?.(contact, options));
    },
    startSession: () =>
      pastGates((options) => {
        host.keepConnection();
        return host.options().sendMessage?.startSession?.(options);
      }),
    reset: person.reset,
  };
}
