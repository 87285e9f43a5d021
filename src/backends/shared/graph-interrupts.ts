import type { Chunk } from '../../core/chunk';
import type { Declaration } from '../../core/contract';
import { warn } from '../../core/dev';
import type { ProviderData, ToolPart } from '../../core/message';
import { isObject, type JsonObject } from './json';

/** What a call of LangGraph's `interrupt(value)` leaves. It reaches us from its own server, or over AG-UI. */
export interface GraphInterrupt {
  id: string;
  value?: unknown;
  response_schema?: unknown;
}

export type OpenCall = Pick<ToolPart, 'id' | 'name' | 'input'>;

interface AskOptions {
  /** The calls that have no result. Each one that gets a card is taken out. */
  openCalls: Set<OpenCall>;
  tools: readonly Declaration[] | undefined;
  /** For a card that has no call on the server. */
  standIn: { name: string; providerData: ProviderData };
}

export const fieldsOf = (value: unknown): JsonObject => (isObject(value) ? value : {});
const firstText = (...values: unknown[]) => values.find((value) => typeof value === 'string');

/** JavaScript graphs name their fields in camel case, and Python ones in snake case. */
function field(value: unknown, name: string): unknown {
  const fields = fieldsOf(value);
  return fields[name] ?? fields[name.replace(/[A-Z]/g, (letter) => `_${letter.toLowerCase()}`)];
}

function listIn(value: unknown, name: string): JsonObject[] {
  const list = field(value, name);
  return Array.isArray(list) ? list.map(fieldsOf) : [];
}

/** LangChain's human-in-the-loop middleware asks about a batch of calls, or about one at a time. */
const actionsOf = ({ value }: GraphInterrupt) => listIn(value, 'actionRequests');
const isToolApproval = ({ value }: GraphInterrupt) => field(value, 'type') === 'tool_approval';

const schemaOf = (interrupt: GraphInterrupt) =>
  fieldsOf(interrupt.response_schema ?? field(interrupt.value, 'responseSchema'));
const decision = (approved: boolean) => ({ type: approved ? 'approve' : 'reject' });

/** The ids of an interrupt's approvals: one for each action, or else its own. */
function approvalIdsOf(interrupt: GraphInterrupt): string[] {
  const ids = actionsOf(interrupt).map((_, index) => `${interrupt.id}:${index}`);
  return ids.length ? ids : [interrupt.id];
}

function findCall(openCalls: Set<OpenCall>, request: unknown): OpenCall | undefined {
  const { name, args } = fieldsOf(request);
  const id = field(request, 'toolCallId');
  return [...openCalls].find((call) =>
    id ? call.id === id : call.name === name && JSON.stringify(call.input) === JSON.stringify(args),
  );
}

/** The call to show for a request that matches none of the reply's. */
function standInFor(request: unknown, { tools = [], standIn }: AskOptions) {
  const fields = isObject(request) ? request : typeof request === 'string' ? {} : { value: request };
  const { name, args, type, reason } = fields;
  if (typeof name === 'string' && isObject(args)) return { name, input: args };
  const form = firstText(
    ...[type, reason, standIn.name].filter((each) => tools.some((tool) => tool.name === each)),
  );
  const message = messageOf(request);
  if (form) return { name: form, input: { message, ...fields } };
  // The plain card shows the message above the input.
  const rest = Object.entries(fields).filter(([, value]) => value !== message);
  return { name: standIn.name, input: Object.fromEntries(rest) };
}

/** The middleware's own description repeats the name and the input, which the card shows. */
const STOCK_DESCRIPTION = /(^Tool execution requires approval)?\n\nTool: .*\nArgs: [^]*/;

function messageOf(request: unknown) {
  const { message, question, description } = fieldsOf(request);
  const own = firstText(description)?.replace(STOCK_DESCRIPTION, '') || undefined;
  return firstText(request, message, question, own);
}

function warnIfFormIsMissing(interrupt: GraphInterrupt, name: string, { tools = [] }: AskOptions) {
  const takesYes = !Object.keys(schemaOf(interrupt)).length || yesOrNo(interrupt, true) !== undefined;
  if (takesYes || tools.some((tool) => tool.name === name)) return;
  warn(
    `An interrupt's response schema needs a form: Confirm sends \`true\`, which the graph will refuse. Add a tool named "${name}" that has \`render\`.`,
  );
}

/** Shows an interrupt as cards: on the calls that it names, or else on calls that stand in for it. */
export function* askAbout(interrupt: GraphInterrupt, options: AskOptions): Generator<Chunk> {
  const { openCalls, standIn } = options;
  for (const [index, approvalId] of approvalIdsOf(interrupt).entries()) {
    const request = actionsOf(interrupt)[index] ?? interrupt.value;
    const call = findCall(openCalls, request);
    const { id, name, input } = call ?? { id: approvalId, ...standInFor(request, options) };
    if (call) openCalls.delete(call);
    else yield { type: 'tool-call', id, name, input, remote: true, providerData: standIn.providerData };
    warnIfFormIsMissing(interrupt, name, options);
    yield { type: 'tool-approval', id, approvalId, message: messageOf(request) };
  }
}

/** A form that is named after an interrupt's reason is not for a model, which would refuse the name. */
export const forModel = (tools: readonly Declaration[] = []) =>
  tools.filter(({ name }) => !name.includes(':'));

/** The cards that `askAbout` made. A node that asks twice may use one id twice, so the latest counts. */
export const cardsOf = (interrupt: GraphInterrupt, calls: readonly ToolPart[]) =>
  approvalIdsOf(interrupt).map((id) => calls.findLast(({ approval }) => approval?.id === id));

/** The input that a call runs with, if the user answered its card with the middleware's `edit` decision. */
export const editedInput = ({ output }: ToolPart): unknown => fieldsOf(field(output, 'editedAction')).args;

/** Confirm or Cancel, in the shape that the interrupt asks for. Nothing is returned if it names none. */
export function yesOrNo(interrupt: GraphInterrupt, approved: boolean): unknown {
  const actions = actionsOf(interrupt);
  if (actions.length) return { decisions: actions.map(() => decision(approved)) };
  if (isToolApproval(interrupt)) return decision(approved);
  const { type, properties } = schemaOf(interrupt);
  if (type === 'boolean') return approved;
  return fieldsOf(properties).approved ? { approved } : undefined;
}

/** What `interrupt()` returns. A card that was not confirmed is a no, which by default is `false`. */
export function answerTo(interrupt: GraphInterrupt, calls: readonly ToolPart[]): unknown {
  const isBatch = actionsOf(interrupt).length > 0;
  const answers = cardsOf(interrupt, calls).map((card) => {
    const approved = card?.approval?.approved === true;
    const submitted = approved ? card.output : undefined;
    return submitted ?? (isBatch ? decision(approved) : (yesOrNo(interrupt, approved) ?? approved));
  });
  return isBatch ? { decisions: answers } : answers[0];
}

/** Whether the graph would accept a no. It fails on an answer that its schema or its middleware does not allow. */
export function takesNo(interrupt: GraphInterrupt): boolean {
  const schema = schemaOf(interrupt);
  const hasSchema = Object.keys(schema).length > 0;
  const allowed = listIn(interrupt.value, 'reviewConfigs').map((config) => field(config, 'allowedDecisions'));
  // One at a time, the middleware gives its decisions only as constants in a schema.
  if (isToolApproval(interrupt) && hasSchema) allowed.push(schema);
  if (allowed.length) return allowed.every((each) => JSON.stringify(each)?.includes('"reject"'));
  return !hasSchema || yesOrNo(interrupt, false) !== undefined;
}
