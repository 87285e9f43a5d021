import type { Chunk } from '../chunk';
import { warn } from '../dev';
import type { Message, Part, ToolPart } from '../message';
import { allParts, nestedIn } from '../nested-parts';

type TypedChunk = Exclude<Chunk, string> & { parentId?: string };

interface Builder {
  apply: (chunk: Chunk) => void;
  snapshot: () => Message;
  end: () => Message;
  /** The characters that count against the reply's limit. */
  length: () => number;
}

interface NestingHost {
  /** The list that is being built. Its calls are replaced in place. */
  parts: () => Part[];
  /** Makes a builder that goes on from a call's nested parts. */
  build: (parts: readonly Part[]) => Builder;
  isLocalTool?: (name: string) => boolean;
  /** Told how many characters the nested work has gained. It throws once the reply is over a limit. */
  onGrowth: (characters: number) => void;
}

/** Folds a sub-agent's chunks into the call that started it, with one builder for each such call. */
export function createNesting({ parts, build, isLocalTool, onGrowth }: NestingHost) {
  const builders = new Map<number, Builder>();

  function store(index: number, reply: Message) {
    const call = parts()[index] as ToolPart;
    // The work comes from the server, so the app must not run the call as well.
    const onServer =
      ['pending', 'running'].includes(call.state) && ({ remote: true, state: 'running' } as const);
    parts()[index] = { ...call, ...onServer, parts: reply.parts };
  }

  function applyTo(index: number, chunk: TypedChunk) {
    const builder = builders.get(index) ?? build(nestedIn(parts()[index] as Part));
    builders.set(index, builder);
    const before = builder.length();
    try {
      builder.apply(chunk);
    } finally {
      store(index, builder.snapshot());
    }
    onGrowth(builder.length() - before);
  }

  return {
    /** Takes the chunk if it belongs inside a call, and says whether it did. */
    take(chunk: TypedChunk): boolean {
      const { parentId } = chunk;
      // A result or an approval finds its call by id, at any depth.
      const id =
        parentId ?? (chunk.type === 'tool-result' || chunk.type === 'tool-approval' ? chunk.id : undefined);
      if (id === undefined) return false;
      const isCall = (part: Part) => part.type === 'tool' && part.id === id;
      const own = parts().findLastIndex(isCall);
      if (own >= 0 && parentId === undefined) return false;
      const index = own >= 0 ? own : parts().findLastIndex((part) => allParts(nestedIn(part)).some(isCall));
      if (index < 0) {
        if (parentId === undefined) return false;
        warn(
          `Skipped a ${chunk.type} chunk: its \`parentId\`, "${parentId}", is no call of this reply. Send the call first.`,
        );
        return true;
      }
      const onServer = chunk.type === 'tool-call' && !isLocalTool?.(chunk.name) && { remote: true };
      applyTo(index, { ...chunk, ...onServer, parentId: own >= 0 ? undefined : parentId });
      return true;
    },
    /** After a `replace`: takes back what was added to the calls that remain. */
    retract() {
      for (const [index, builder] of builders) {
        builder.apply({ type: 'replace' });
        if (index < parts().length) store(index, builder.snapshot());
      }
      builders.clear();
    },
    /** Ends the reasoning in the call at `index`, or in every call. */
    end(index?: number) {
      for (const [at, builder] of builders) if (at === (index ?? at)) store(at, builder.end());
    },
  };
}
