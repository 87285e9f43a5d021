const MAX_WAITING = 10;
/** After a view takes a request back, the next waits this long, so that it cannot catch a press meant for the first. */
const PAUSE = 1000;

/** What a view asks the user for. */
export type McpAppRequestDetails =
  | { type: 'tool'; name: string; title?: string; input: Record<string, unknown> }
  | { type: 'link'; url: string }
  | { type: 'message'; text: string };

export type PendingRequest = McpAppRequestDetails & { id: number; answer: (isAllowed: boolean) => void };

let lastId = 0;

/** The requests that wait for the user. `show` gets the first of them. */
export function createPendingRequests(show: (request: PendingRequest | undefined) => void) {
  let waiting: { request: PendingRequest; isAllowedNow?: () => boolean }[] = [];
  let pause: ReturnType<typeof setTimeout> | undefined;

  const showFirst = () => show(pause ? undefined : waiting[0]?.request);

  function startPause() {
    pause ??= setTimeout(() => {
      pause = undefined;
      if (waiting.length) showFirst();
    }, PAUSE);
  }

  return {
    /** Resolves to the user's answer. `isAllowedNow` says whether an answer to another request has settled this one. */
    ask(details: McpAppRequestDetails, signal: AbortSignal, isAllowedNow?: () => boolean) {
      if (signal.aborted || waiting.length >= MAX_WAITING) return Promise.resolve(false);
      return new Promise<boolean>((resolve) => {
        const request = { ...details, id: ++lastId, answer };
        function answer(isAllowed: boolean) {
          signal.removeEventListener('abort', withdraw);
          waiting = waiting.filter((entry) => entry.request !== request);
          resolve(isAllowed);
          showFirst();
        }
        function withdraw() {
          if (waiting[0]?.request === request) startPause();
          answer(false);
        }
        signal.addEventListener('abort', withdraw);
        waiting.push({ request, isAllowedNow });
        showFirst();
      });
    },
    /** Lets through those that no longer need the user. */
    review() {
      for (const { request, isAllowedNow } of waiting) if (isAllowedNow?.()) request.answer(true);
    },
  };
}
