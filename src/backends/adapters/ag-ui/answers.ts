import { isTool } from '../../../core/history';
import type { Message, ToolPart } from '../../../core/message';
import { allParts } from '../../../core/nested-parts';
import { answerTo, cardsOf, yesOrNo } from '../../shared/graph-interrupts';
import { continuedReply, stored } from '../../shared/history';
import { isFromGraph, toGraphInterrupt } from './lang-graph';
import type { Interrupt, PartData, RunData } from './types';

export interface Answers {
  resume?: object[];
  /** LangGraph's own way to answer, which goes in `forwardedProps`. */
  command?: { resume: unknown };
  /** The calls that the agent takes up again, and gives its own results to. */
  resumed: ToolPart[];
  /** Those of them that the user approved. */
  allowed: ToolPart[];
}

/** The interrupts that the last run left open, and the calls of their reply if the user is answering them. */
export function lastInterrupts(messages: readonly Message[]) {
  const holder = messages.findLast((message) => message.providerData?.agUi);
  const { interrupts, hasFailed } = stored<RunData>(holder, 'agUi');
  const open = Array.isArray(interrupts) ? interrupts : [];
  const isAnswering = open.length > 0 && !hasFailed && holder === continuedReply(messages);
  return { open, calls: isAnswering ? allParts(holder?.parts ?? []).filter(isTool) : undefined };
}

const hasExpired = ({ expiresAt }: Interrupt) => Date.parse(expiresAt ?? '') < Date.now();
const cardFor = ({ id }: Interrupt, calls: readonly ToolPart[]) =>
  calls.findLast(({ approval }) => approval?.id === id);

/** The payload for an interrupt. With none it is cancelled, which LangGraph would read as a truthy answer. */
function payloadFor(interrupt: Interrupt, calls: readonly ToolPart[]): unknown {
  const asGraph = toGraphInterrupt(interrupt);
  if (interrupt.custom) return answerTo(asGraph, calls);
  const card = hasExpired(interrupt) ? undefined : cardFor(interrupt, calls);
  if (card?.approval?.approved) return card.output ?? yesOrNo(asGraph, true) ?? { approved: true };
  if (isFromGraph(interrupt)) return yesOrNo(asGraph, false) ?? false;
  return card && yesOrNo(asGraph, false);
}

/** An answer for each interrupt. One that has no card among `calls` gets a no. */
export function answer(open: readonly Interrupt[], calls: readonly ToolPart[] = []): Answers {
  const payloads = open.map((interrupt) => [interrupt.id, payloadFor(interrupt, calls)] as const);
  const cardsFor = (interrupt: Interrupt) =>
    (interrupt.custom ? cardsOf(toGraphInterrupt(interrupt), calls) : [cardFor(interrupt, calls)]).flatMap(
      (card) => card ?? [],
    );
  const isGraph = open.some(isFromGraph);
  // A graph also takes up the calls that were running when it stopped.
  const running = calls.filter(
    (call) => isGraph && call.state === 'running' && !stored<PartData>(call, 'agUi').standIn,
  );
  const resumed = [...new Set([...open.flatMap(cardsFor), ...running])];
  const allowed = open
    .filter((interrupt) => !hasExpired(interrupt))
    .flatMap(cardsFor)
    .filter(({ approval }) => approval?.approved);

  const [first] = open;
  // LangGraph's adapter hands each node all of `resume` when it has several entries, and old ones ignore it.
  if (isGraph && (open.length > 1 || first?.custom)) {
    const resume = first?.custom?.hasId === false ? payloads[0]?.[1] : Object.fromEntries(payloads);
    return { command: { resume }, resumed, allowed };
  }
  const resume = payloads.map(([interruptId, payload]) =>
    payload === undefined
      ? { interruptId, status: 'cancelled' }
      : { interruptId, status: 'resolved', payload },
  );
  return { resume: resume.length ? resume : undefined, resumed, allowed };
}
