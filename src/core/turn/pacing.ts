/** A hidden tab draws no frames, so a timer stands behind each one. */
const HIDDEN_FRAME_MS = 250;
const FRAME_MS = 16;
const STARVED_MS = 24;

/** Waits for the event loop to turn. Unlike a timer, a message is not slowed in a hidden tab. */
function nextTask(): Promise<void> {
  return new Promise((resolve) => {
    if (typeof MessageChannel === 'undefined') return void setTimeout(resolve);
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = () => {
      port1.close();
      resolve();
    };
    port2.postMessage(0);
  });
}

/** Calls `publish` at most once a frame, and keeps a backend that never waits from freezing the page. */
export function createPacer(publish: () => void) {
  let isDue = false;
  let frame: number | undefined;
  let timer: ReturnType<typeof setTimeout> | undefined;
  let dueSince = 0;
  let busySince = 0;

  function run() {
    if (!isDue) return;
    isDue = false;
    publish();
  }

  function onFrame() {
    frame = undefined;
    run();
  }

  // It is left to run out rather than set anew for each frame, and acts only if frames have stopped.
  function onTimer() {
    timer = undefined;
    if (frame === undefined || performance.now() - dueSince >= HIDDEN_FRAME_MS) run();
    else if (isDue) timer = setTimeout(onTimer, HIDDEN_FRAME_MS);
  }

  return {
    cancel() {
      isDue = false;
      clearTimeout(timer);
      timer = undefined;
    },
    /** Asks for a publication. Returns a promise when the caller must let other work run first. */
    request(): Promise<void> | undefined {
      const now = performance.now();
      if (!isDue) {
        [isDue, dueSince, busySince] = [true, now, now];
        frame ??= globalThis.requestAnimationFrame?.(onFrame);
        timer ??= setTimeout(onTimer, frame === undefined ? FRAME_MS : HIDDEN_FRAME_MS);
      }
      if (now - busySince < STARVED_MS) return undefined;
      return nextTask().then(() => void (busySince = performance.now()));
    },
  };
}
