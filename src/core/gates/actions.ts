import type { ChatOptions, ChatState, GateActions } from '../chat/types';
import type { ConsentRecord, SendOptions } from '../contract';
import { toChatError, type ChatError } from '../errors';
import type { Store } from '../store';
import { identityOptions, type Person } from './user';

interface ActionsHost<TurnOptions> {
  store: Store<ChatState>;
  person: Person;
  options: () => ChatOptions<TurnOptions>;
  sendOptions: (signal: AbortSignal) => SendOptions<TurnOptions>;
  keepConnection: () => void;
  onConsent: (record: ConsentRecord | null) => void;
  onError: (error: ChatError) => void;
}

export function createGateActions<TurnOptions>({
  store,
  person,
  ...host
}: ActionsHost<TurnOptions>): GateActions {
  const step = (name: keyof typeof import('./identify')) => async (answer?: unknown) => {
    const { signal } = person.session();
    const flow = { person, signal, options: identityOptions(host.options()), state: store.get };
    await (await import('./identify'))[name](flow, answer as never);
  };

  /** Resolves to whether it worked. */
  async function pastGates(
    call: (options: SendOptions<TurnOptions>) => Promise<void> | undefined,
  ): Promise<boolean> {
    const { signal } = person.session();
    try {
      return await (
        await import('./past-gates')
      ).pastGates(store, person, signal, (term) => call(host.sendOptions(term)));
    } catch (thrown) {
      host.onError(toChatError(thrown));
      return false;
    }
  }

  function refuse() {
    if (store.get().consent) person.withdraw();
    host.onConsent(null);
  }

  return {
    grantConsent() {
      const record = person.grant();
      if (!record) return;
      host.onConsent(record);
      person.sync();
    },
    declineConsent: refuse,
    withdrawConsent: refuse,
    submitIdentity: step('submitIdentity'),
    resendCode: step('resendCode'),
    verifyCode: step('verifyCode'),
    editIdentity() {
      if (store.get().gate === 'verification') person.update(store.get().identity, 'identity');
    },
    updateContact({ name, email, phone, company, attributes }) {
      const given = Object.entries({ name, email, phone, company, attributes });
      const contact = Object.fromEntries(given.filter(([, value]) => value !== undefined));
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
