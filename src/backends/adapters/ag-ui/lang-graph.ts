import { createId } from '../../../core/id';
import { fieldsOf, type GraphInterrupt } from '../../shared/graph-interrupts';
import { isObject, parseJson } from '../../shared/json';
import type { AgentEvent, Interrupt } from './types';

/** The reason that LangGraph's adapter gives an interrupt that names none. */
export const REASON = 'langgraph:interrupt';

const detailsOf = ({ metadata }: Interrupt) => fieldsOf(metadata).langgraph;

export const isFromGraph = (interrupt: Interrupt) =>
  interrupt.reason === REASON || isObject(detailsOf(interrupt));

export function toGraphInterrupt(interrupt: Interrupt): GraphInterrupt {
  return {
    id: interrupt.id,
    value: fieldsOf(detailsOf(interrupt)).raw,
    response_schema: interrupt.responseSchema,
  };
}

/** By default that adapter tells of an interrupt only in a custom event, with its value as JSON text. */
export function fromCustomEvent({ value, rawEvent }: AgentEvent): Interrupt {
  const parsed = typeof value === 'string' ? (parseJson(value) ?? value) : value;
  const { id, value: raw = parsed, response_schema: schema } = fieldsOf(rawEvent);
  return {
    id: typeof id === 'string' ? id : createId(),
    reason: REASON,
    responseSchema: isObject(schema) ? schema : undefined,
    metadata: { langgraph: { raw } },
    custom: { hasId: typeof id === 'string' },
  };
}

/** That adapter passes on the graph's own events, which name their node. */
export const isGraphEvent = ({ event, rawEvent }: AgentEvent) =>
  'langgraph_node' in fieldsOf(fieldsOf(event ?? rawEvent).metadata);
