import { isOver } from '../history';
import type { Message, Part, Timing } from '../message';

interface Timed {
  timing: Timing;
  isOver?: boolean;
}

/** Calls `visit` with each step and a key that stays the same when a backend takes it back and sends it again. */
function mapSteps(parts: readonly Part[], visit: (part: Part & { timing?: Timing }, key: string) => Part) {
  const counts = new Map<string, number>();
  return parts.map((part) => {
    if (part.type !== 'tool' && part.type !== 'reasoning') return part;
    const name = `${part.type} ${part.id}`;
    counts.set(name, (counts.get(name) ?? 0) + 1);
    return visit(part, `${name} ${counts.get(name)}`);
  });
}

const hasEnded = (part: Part) =>
  part.type === 'reasoning' ? part.duration !== undefined : part.type === 'tool' && isOver(part);

/** Gives a reply's reasoning and calls their `timing`, on a clock that stops while the reply waits for the user. */
export function createTimer() {
  const records = new Map<string, Timed>();
  /** A part that has not changed keeps its identity, so that it is not drawn again. */
  const stamped = new WeakMap<Part, Part>();
  let elapsed = 0;
  let runningSince: number | undefined;

  return {
    /** Goes on from the times of a stored reply. */
    adopt({ parts }: Message) {
      mapSteps(parts, (part, key) => {
        const { timing } = part;
        if (!timing || !Number.isFinite(timing.end - timing.start)) return part;
        records.set(key, {
          timing,
          isOver: hasEnded(part) && !('state' in part && part.state === 'interrupted'),
        });
        elapsed = Math.max(elapsed, timing.end);
        return part;
      });
    },
    stamp(reply: Message): Message {
      const now = Date.now();
      elapsed += Math.max(0, now - (runningSince ?? now));
      runningSince = reply.status === 'paused' ? undefined : now;
      const parts = mapSteps(reply.parts, (part, key) => {
        const known = stamped.get(part);
        if (known) return known;
        const record = records.get(key) ?? { timing: { start: elapsed, end: elapsed } };
        if (!record.isOver) record.timing = { start: record.timing.start, end: elapsed };
        record.isOver ||= hasEnded(part);
        records.set(key, record);
        const timed = { ...part, timing: record.timing };
        stamped.set(part, timed).set(timed, timed);
        return timed;
      });
      return { ...reply, parts };
    },
  };
}
