// Each mock is a list of rules, with its source beside each. "Its error" is the provider's own message, as
// quoted in public bug reports.
import { createHash } from 'node:crypto';
import Ajv2020 from 'ajv/dist/2020';
import { createScript, FILTERED, TOO_LONG } from '../conversations';
import { listen } from '../http';

/** `limit` marks a rule that no client can know it breaks before it asks. */
export interface Rule {
  isBroken: (body, server) => unknown;
  message: string;
  code?: string;
  status?: number;
  limit?: boolean;
}

export const hasDuplicates = (list) => new Set(list).size < list.length;

/** Every object in a value, at any depth. */
export const objectsIn = (value) =>
  value && typeof value === 'object' ? [value, ...Object.values(value).flatMap(objectsIn)] : [];

export const hasLoneSurrogate = (body) =>
  objectsIn(body).some((each) => Object.values(each).some((text) => text?.isWellFormed?.() === false));

export const isTooLong = (body, { contextLength }) => JSON.stringify(body).length > contextLength;

export const isFiltered = (body, { hasFilter }) => hasFilter && JSON.stringify(body).includes(FILTERED);

export const isImage = (base64) => Buffer.from(base64, 'base64').toString('latin1').startsWith('\x89PNG');

export const sign = (...values) => createHash('sha1').update(JSON.stringify(values)).digest('base64');

const ajv = new Ajv2020();
export const isDraft2020 = (schema) => ajv.validateSchema(schema);

/** A text in two pieces, as a stream would send it. */
export const halves = (text = '') => [text.slice(0, 3), text.slice(3)].filter(Boolean);

/** A reply's calls. The token limit cuts the last one short. */
export const callsOf = ({ calls = [], end }) =>
  calls.map((call, index) =>
    end === 'length' && index === calls.length - 1 ? { ...call, input: call.input.slice(0, -2) } : call,
  );

/**
 * Serves `provider` on loopback. A request that breaks a rule is refused, and the rule's name goes in `refusals`.
 * Any other gets the script's next reply.
 */
export async function serveProvider(provider, settings = {}) {
  let count = 0;
  const mock = {
    script: createScript(),
    /** In characters of JSON. */
    contextLength: TOO_LONG - 10_000,
    hasVision: true,
    hasFilter: true,
    /** What signatures are made with. Changing it is like moving to another account. */
    key: 'key',
    ...settings,
    requests: [],
    refusals: [],
    nextId: () => String(++count).padStart(6, '0'),
    /** The rules that were broken, but for the limits. */
    faults: () => mock.refusals.filter((name) => !provider.rules[name].limit),
  };

  const { url } = await listen(async (incoming, response) => {
    const pieces = await incoming.toArray().catch(() => undefined);
    if (!pieces) return;
    const body = JSON.parse(Buffer.concat(pieces).toString());
    const fail = ({ status = 400, ...rule }) =>
      response
        .writeHead(status, { 'content-type': 'application/json' })
        .end(JSON.stringify(provider.error(rule)));
    mock.requests.push(body);
    const broken = Object.entries<Rule>(provider.rules).find(([, rule]) => rule.isBroken(body, mock));
    if (broken) {
      mock.refusals.push(broken[0]);
      return fail(broken[1]);
    }
    const reply = mock.script.next();
    if (reply.status) return fail({ message: 'Try again later.', type: 'api_error', ...reply });
    const { events, last, failure } = provider.respond(reply, body, mock);
    const ending = { dropped: [], failed: [failure] }[reply.end] ?? last;
    response.end(provider.encode([...events, ...ending]));
  });
  return Object.assign(mock, { url: url + provider.path });
}
