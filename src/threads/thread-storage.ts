import type { ThreadStorage } from '../core/chat/thread-storage';
import type { ChatHandle } from '../core/chat/types';
import { nameOf } from '../core/gates/user';
import { createId } from '../core/id';
import type { Store } from '../core/store';
import { removeDeviceRecords } from './device';
import { openChannel } from './incoming/other-tabs';
import { erasePageMemory } from './page-memory';
import { createScopedStores, scopesBeingErased } from './saving/scoped-store';
import { createScopes, noteConsentKey, scopesUnderConsent } from './scopes';
import { indexedDbStore } from './stores/indexed-db';
import { memoryStore } from './stores/web-storage';
import { NO_THREADS } from './thread-list';
import type { ThreadsOptions, ThreadsState } from './types';
import { openUserThreads, type UserThreads } from './user-threads';
import { removeVoidViews } from './view-state';

/** Opens, closes and erases each user's threads when the chat's lifecycle asks. */
export function createThreadStorage<T>(
  chat: ChatHandle<T>,
  state: Store<ThreadsState>,
  options: ThreadsOptions,
) {
  const defaultStore = options.storageKey ? indexedDbStore() : memoryStore();
  const store = () => options.threadStore ?? defaultStore;
  const isLasting = Boolean(options.storageKey ?? options.threadStore);
  const isOnDevice = () => isLasting && Boolean(store().isLocal);
  const tabId = isLasting ? createId() : undefined;
  const scopes = createScopes(chat, options.storageKey ?? '', isLasting);
  const scopedStore = createScopedStores({ store, isLasting, onError: chat.reportError });
  // The options are taken now, so that a save that is still under way never goes out as the next user.
  const storeAt = (scope: string) =>
    scopedStore({ ...chat.getSendOptions(new AbortController().signal), scope });

  /** Everything that this person has had open, as a guest too. The last may still be open. */
  let visit: UserThreads[] = [];
  let opened: UserThreads | undefined;
  let handingOver: Promise<unknown> | undefined;
  let isErasedElsewhere = false;
  let stopWatchingName = () => {};

  function onErased(threads: UserThreads) {
    if (threads !== visit.at(-1)) return;
    isErasedElsewhere = true;
    chat.reset();
  }

  function closed() {
    opened = undefined;
    stopWatchingName();
    state.set(NO_THREADS);
  }

  function leave() {
    visit.at(-1)?.stored.disconnect();
    visit = [];
  }

  function eraseScope(scope: string): Promise<void> {
    const erasing = storeAt(scope).erase();
    if (tabId) {
      const channel = openChannel(scope, tabId);
      channel.tell({ erased: true });
      channel.close();
    }
    return erasing;
  }

  const storage: ThreadStorage = {
    open() {
      let user = scopes.signedIn();
      let name = nameOf(chat.getState().identity);
      const firstVisit = scopes.firstVisit();
      const threads: UserThreads = openUserThreads({
        ...{ chat, state, tabId, handingOver },
        store: storeAt(scopes.current()),
        firstVisit: firstVisit === undefined ? undefined : storeAt(firstVisit),
        onErased: () => onErased(threads),
      });
      visit.at(-1)?.stored.disconnect();
      visit.push((opened = threads));
      handingOver = undefined;
      if (isOnDevice()) noteConsentKey(chat, threads.scope);
      stopWatchingName = chat.subscribe(() => {
        const before = name;
        name = nameOf(chat.getState().identity);
        if (name !== before && scopes.signedIn() === user) scopes.noteNewName(threads.scope);
      });
      return {
        ...threads.storage,
        isCurrentUser() {
          // The app may only be passing back who the form has said it is.
          if (scopes.signedIn() !== user && scopes.current() === threads.scope) user = scopes.signedIn();
          return scopes.signedIn() === user;
        },
        close() {
          threads.storage.close();
          closed();
        },
        handOver() {
          const { removal, taken } = threads.handOver();
          handingOver = removal;
          closed();
          return taken;
        },
      };
    },

    leave,

    async erase({ isWithdrawal }) {
      const used = visit;
      const last = used.at(-1);
      const theirs = new Set([
        ...used.map(({ scope }) => scope),
        ...scopes.ofLeavingUser(Boolean(last)),
        ...(isWithdrawal && isOnDevice() ? scopesUnderConsent(chat, Boolean(last)) : []),
      ]);
      for (const { stored } of used) stored.discard();
      erasePageMemory(chat.internals);
      leave();
      if (!last || !isErasedElsewhere) return void (await Promise.all([...theirs].map(eraseScope)));
      // Erasing the scope a second time could take what the other tab has stored since.
      isErasedElsewhere = false;
      removeDeviceRecords(last.scope);
      await last.stored.undoOwnWrites();
    },
  };

  if (isLasting) removeVoidViews();
  // A server would go by the session of whoever is here now, so its erase waits until the scope is next used.
  if (isOnDevice())
    for (const scope of scopesBeingErased().filter(scopes.isOurs)) void storeAt(scope).finishErase();

  return { storage, opened: () => opened };
}
