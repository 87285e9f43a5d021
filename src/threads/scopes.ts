// A scope names whose threads these are: a storage key, and a user, a form's answer or a guest.
import type { ChatHandle } from '../core/chat/types';
import { identityOptions, nameOf, wantsForm } from '../core/gates/user';
import { storedScopes } from './device';

export function createScopes<T>(chat: ChatHandle<T>, storageKey = '') {
  const scopeOf = (owner: string | { claimed?: string } | undefined) =>
    JSON.stringify([storageKey, owner ?? null]);
  const user = () => identityOptions(chat.getOptions())?.user ?? undefined;
  const hasForm = () => wantsForm(identityOptions(chat.getOptions()));
  const isStored = (scope: string) => storedScopes().includes(scope);
  const claimedPrefix = scopeOf({ claimed: '' }).slice(0, -'"}]'.length);

  return {
    signedIn: () => nameOf(user()),
    current: () => scopeOf(hasForm() ? { claimed: nameOf(chat.getState().identity) } : nameOf(user())),
    isOurs: (scope: string) => scope.startsWith(scopeOf(undefined).slice(0, -'null]'.length)),

    /** Where a returning visitor's threads are, if the form knew them before the app passed them as `user`. */
    firstVisit(): string | undefined {
      const name = user()?.id == null && !hasForm() ? nameOf(user()) : undefined;
      return name && [scopeOf({ claimed: name })].find(isStored);
    },

    /** The scopes in which the user who is leaving may have left something, besides those of this visit. */
    ofLeavingUser(wasPastGates: boolean): string[] {
      const { identity } = chat.getState();
      const names = [nameOf(user()), nameOf(identity), nameOf({ email: identity?.email })];
      const earlier = [
        scopeOf(undefined),
        ...names.flatMap((name) => (name ? scopeOf({ claimed: name }) : [])),
      ];
      // A form's answers do not outlive the page. Until it is filled in again, any of its users may be this one.
      const isUnknown = hasForm() && !wasPastGates;
      const mayBeTheirs = (scope: string) =>
        earlier.includes(scope) || (isUnknown && scope.startsWith(claimedPrefix));
      return [scopeOf(nameOf(user())), ...storedScopes().filter(mayBeTheirs)];
    },
  };
}
