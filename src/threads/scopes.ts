// A scope names whose threads these are: a storage key, and a user, a form's answer or a guest.
import type { ChatHandle } from '../core/chat/types';
import { consentKeyOf } from '../core/gates/consent';
import { identityOptions, nameOf, wantsForm } from '../core/gates/user';
import { readItem, removeUnder, storedScopes, writeItem } from './device';
import { keyOf } from './stores/key-values';

const isStored = (scope: string) => storedScopes().includes(scope);
const aliasKey = (scope: string) => keyOf(scope, 'alias');
const followAlias = (scope: string) => [scope, readItem(aliasKey(scope)) ?? scope].find(isStored);

/** With `isLasting`, it looks on the device for the scope that the same person used before. */
export function createScopes<T>(chat: ChatHandle<T>, storageKey: string, isLasting: boolean) {
  const scopeOf = (owner: string | { claimed?: string } | undefined) =>
    JSON.stringify([storageKey, owner ?? null]);
  const user = () => identityOptions(chat.getOptions())?.user ?? undefined;
  const hasForm = () => wantsForm(identityOptions(chat.getOptions()));
  const isClaimed = (scope: string) => scope.startsWith(scopeOf({ claimed: '' }).slice(0, -'"}]'.length));
  const findUsed = (scope: string) => (isLasting ? followAlias(scope) : undefined);

  /** A `user` with no id may be a visitor whom the form knew first. */
  function claimedByUser(): string | undefined {
    const name = user()?.id == null ? nameOf(user()) : undefined;
    return name === undefined ? undefined : findUsed(scopeOf({ claimed: name }));
  }

  function current(): string {
    const own = scopeOf(hasForm() ? { claimed: nameOf(chat.getState().identity) } : nameOf(user()));
    return findUsed(own) ?? (hasForm() ? undefined : claimedByUser()) ?? own;
  }

  return {
    current,
    signedIn: () => nameOf(user()),
    isOurs: (scope: string) => scope.startsWith(scopeOf(undefined).slice(0, -'null]'.length)),

    /** The scope of a returning visitor's first visit, if they have since been given another. */
    firstVisit: () => [claimedByUser()].find((scope) => !hasForm() && scope !== current()),

    /** Lets a person with no id find `scope` again under the email address that they have changed to. */
    noteNewName(scope: string) {
      const { identity } = chat.getState();
      const name = identity?.id == null && scope !== scopeOf(undefined) ? nameOf(identity) : undefined;
      const renamed = scopeOf(isClaimed(scope) ? { claimed: name } : name);
      if (isLasting && name !== undefined && renamed !== scope) writeItem(aliasKey(renamed), scope);
    },

    /** The scopes in which the user who is leaving may have left something, besides those of this visit. */
    ofLeavingUser(wasPastGates: boolean): string[] {
      const { identity } = chat.getState();
      const own = scopeOf(nameOf(user()));
      const names = [nameOf(user()), nameOf(identity), nameOf({ email: identity?.email })];
      const earlier = [
        own,
        scopeOf(undefined),
        ...names.flatMap((name) => (name ? scopeOf({ claimed: name }) : [])),
      ];
      // A form's answers do not outlive the page. Until it is filled in again, any of its users may be this one.
      const unknown = isLasting && hasForm() && !wasPastGates ? storedScopes().filter(isClaimed) : [];
      return [own, ...earlier.flatMap((scope) => findUsed(scope) ?? []), ...unknown];
    },
  };
}

/** Notes which consent record covers `scope`, so that a chat with another `storageKey` can erase it. */
export function noteConsentKey<T>(chat: ChatHandle<T>, scope: string): void {
  const [key, consentKey] = [keyOf(scope, 'consent'), consentKeyOf(chat.getOptions().consent)];
  if (consentKey === undefined) removeUnder(key);
  else writeItem(key, consentKey);
}

/** The leaving user's scopes, under any storage key, that this chat's consent record covers. */
export function scopesUnderConsent<T>(chat: ChatHandle<T>, wasPastGates: boolean): string[] {
  const consentKey = consentKeyOf(chat.getOptions().consent);
  if (consentKey === undefined) return [];
  const covered = storedScopes().filter((scope) => readItem(keyOf(scope, 'consent')) === consentKey);
  const storageKeys = new Set(covered.map((scope) => (JSON.parse(scope) as [string, unknown])[0]));
  return [...storageKeys]
    .flatMap((storageKey) => createScopes(chat, storageKey, true).ofLeavingUser(wasPastGates))
    .filter((scope) => covered.includes(scope));
}
