import type { Change } from '../saving/edits';

/** What one tab tells the others. `seeksWriter` comes with an empty change, which a tab of an older release ignores. */
export type TabNews = { change: Change; seeksWriter?: true } | { removed: string } | { erased: true };

/** Joins the tabs that have `scope` open. A tab does not hear what was sent under its own `tabId`. */
export function openChannel(scope: string, tabId: string, onNews?: (news: TabNews) => void) {
  let channel = typeof BroadcastChannel === 'undefined' ? undefined : new BroadcastChannel(`confab:${scope}`);
  if (channel)
    channel.onmessage = ({ data }: MessageEvent<string>) => {
      const news = JSON.parse(data) as TabNews & { from?: string };
      if (news.from !== tabId) onNews?.(news);
    };

  return {
    tell: (news: TabNews) => channel?.postMessage(JSON.stringify({ ...news, from: tabId })),
    close() {
      channel?.close();
      channel = undefined;
    },
  };
}
