import { toMentions, type Mention } from '../core/chat/mentions';
import { createId } from '../core/id';
import { keysUnder, readItem, webStorage } from './device';
import { keyOf } from './stores/key-values';
import { parseRecord, unreadable } from './stores/records';
import { FORMAT_VERSION } from './stores/types';

/** Where the user was. It belongs to the device, whichever store holds the threads. */
interface View {
  threadId?: string;
  isOpen?: boolean;
  /** By thread id. A thread that is not stored yet goes under the empty string. */
  drafts: Record<string, string>;
  /** The mentions in each of `drafts` that has any. */
  mentions?: Record<string, readonly Mention[]>;
  /** The id of the model that the user picked. */
  model?: string;
  /** New after each erase, which cannot reach another tab's sessionStorage. A copy with an old one is void. */
  generation?: string;
}

function isView(record: unknown): record is View {
  const { version, threadId = '', drafts } = Object(record) as Record<string, unknown>;
  if (version !== FORMAT_VERSION || !drafts || typeof drafts !== 'object') return false;
  return [threadId, ...Object.values(drafts)].every((value) => typeof value === 'string');
}

const isVoid = (own: View, shared: View | undefined) =>
  Boolean(own.generation) && own.generation !== shared?.generation;

/** Removes this tab's copies of the views that were erased while it was on another page. */
export function removeVoidViews(): void {
  for (const key of keysUnder('confab:', 'sessionStorage')) {
    const [own, shared] = [readItem(key, 'sessionStorage'), readItem(key)].map((text) =>
      parseRecord(text ?? ''),
    );
    if (isView(own) && isVoid(own, isView(shared) ? shared : undefined))
      webStorage('sessionStorage')?.removeItem(key);
  }
}

const textOf = (view: View | undefined, key: string) =>
  view && Object.hasOwn(view.drafts, key) ? view.drafts[key] : undefined;

const withoutEmpty = <Value extends { length: number }>(record: Record<string, Value>) =>
  Object.fromEntries(Object.entries(record).filter(([, each]) => each?.length));

const withDraft = (view: View, key: string, text: string, mentions: readonly Mention[]): View => ({
  ...view,
  drafts: withoutEmpty({ ...view.drafts, [key]: text }),
  ...((view.mentions || mentions.length > 0) && {
    mentions: withoutEmpty({ ...view.mentions, [key]: mentions }),
  }),
});

/**
 * All tabs share one copy, in localStorage. Each also has its own, in sessionStorage, so that a reload
 * returns to this tab's place. Both are written as they change. With no `scope`, it is kept in memory.
 */
export function openView(scope: string | undefined, report: (thrown: unknown) => void) {
  const key = keyOf(scope ?? '', 'view');

  function copyIn(area: 'localStorage' | 'sessionStorage') {
    let isDamaged = false;
    function attempt<Result>(action: (storage: Storage) => Result): Result | undefined {
      try {
        const storage = scope === undefined || isDamaged ? undefined : webStorage(area);
        return storage && action(storage);
      } catch (thrown) {
        report(thrown);
        return undefined;
      }
    }
    return {
      read: () =>
        attempt((storage) => {
          const text = storage.getItem(key);
          const record = text === null ? undefined : parseRecord(text);
          if (record === undefined || isView(record)) return record;
          isDamaged = true;
          throw unreadable('The saved draft and current thread', [record]);
        }),
      /** Returns whether it worked. */
      write: (view: View) =>
        attempt((storage) => {
          storage.setItem(key, JSON.stringify({ ...view, version: FORMAT_VERSION }));
          return true;
        }),
    };
  }

  const [shared, own] = [copyIn('localStorage'), copyIn('sessionStorage')];
  const [firstShared, firstOwn] = [shared.read(), own.read()];
  let view: View =
    firstOwn && !isVoid(firstOwn, firstShared)
      ? firstOwn
      : { ...firstShared, drafts: {}, mentions: undefined };
  // Without its own copy, this tab would follow another to its thread on a reload.
  if (view !== firstOwn && firstShared) own.write(view);

  /** Other tabs' drafts stay as they are in the shared copy. */
  function save(changeShared: (latest: View) => View) {
    const latest = shared.read() ?? { drafts: {} };
    const generation = latest.generation ?? createId();
    const isShared = shared.write({ ...changeShared(latest), generation });
    view = { ...view, generation: isShared ? generation : latest.generation };
    own.write(view);
  }

  return {
    place: (): Pick<View, 'threadId' | 'isOpen'> => view,
    draft: (id: string) => textOf(view, id) ?? textOf(shared.read(), id) ?? '',
    mentions: (id: string) => toMentions((textOf(view, id) ? view : shared.read())?.mentions?.[id]),
    draftIds: () => Object.keys({ ...shared.read()?.drafts, ...view.drafts }),

    setPlace(threadId: string | undefined, isOpen: boolean | undefined) {
      if (threadId === view.threadId && isOpen === view.isOpen) return;
      view = { ...view, threadId, isOpen };
      save((latest) => ({ ...latest, threadId, isOpen }));
    },

    model: () => view.model,
    setModel(model?: string) {
      view = { ...view, model };
      save((latest) => ({ ...latest, model }));
    },

    /** Emptying a draft leaves one that another tab has put there since `before` was read. */
    setDraft(id: string, text: string, mentions: readonly Mention[] = [], before?: string) {
      view = withDraft(view, id, text, mentions);
      const isAnothers = (latest: View) => !text && before !== undefined && textOf(latest, id) !== before;
      const { threadId, isOpen } = view;
      save((latest) => ({
        ...(isAnothers(latest) ? latest : withDraft(latest, id, text, mentions)),
        threadId,
        isOpen,
      }));
    },
  };
}

export type ViewState = ReturnType<typeof openView>;
