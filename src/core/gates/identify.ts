import type { ChatState } from '../chat/types';
import { ChatError } from '../errors';
import { readFields, resolveFields, toContact, type FieldValues } from './fields';
import { checkCode, sendCode } from './one-time-code';
import type { Person } from './user';
import type { Gate, IdentityOptions } from './types';

export interface Identifying {
  person: Person;
  /** The signal of the session in which the step was asked for. */
  signal: AbortSignal;
  options: IdentityOptions | undefined;
  state: () => ChatState;
}

/** Checked before and after each wait, since the user may have left or gone back meanwhile. */
function expectGate({ signal, state }: Identifying, gate: Gate, email?: string) {
  if (signal.aborted || state().gate !== gate || (email && state().identity?.email !== email)) {
    throw new ChatError(`The chat is not at its ${gate} step. Follow \`gate\` in its state.`, {
      code: 'invalid-identity',
    });
  }
  return { signal, consent: state().consent };
}

export async function submitIdentity(flow: Identifying, typed: FieldValues): Promise<void> {
  const request = expectGate(flow, 'identity');
  const { values, problems } = readFields(resolveFields(flow.options), typed);
  if (problems.size) {
    const list = [...problems].map(
      ([name, problem]) => `${name} (${'message' in problem ? problem.message : problem.kind})`,
    );
    throw new ChatError(`These fields need fixing: ${list.join(', ')}.`, { code: 'invalid-identity' });
  }
  const verify = flow.options?.verify;
  if (verify) await sendCode(verify, values.email ?? '', request);
  expectGate(flow, 'identity');
  const known = flow.state().identity;
  const contact = toContact(values);
  const attributes = known?.attributes && { attributes: { ...known.attributes, ...contact.attributes } };
  flow.person.update({ ...known, ...contact, ...attributes }, verify && 'verification');
}

export async function resendCode(flow: Identifying): Promise<void> {
  const request = expectGate(flow, 'verification');
  if (flow.options?.verify) await sendCode(flow.options.verify, flow.state().identity?.email ?? '', request);
}

export async function verifyCode(flow: Identifying, code: string): Promise<void> {
  const request = expectGate(flow, 'verification');
  const email = flow.state().identity?.email ?? '';
  const proof = flow.options?.verify && (await checkCode(flow.options.verify, email, code, request));
  expectGate(flow, 'verification', email);
  flow.person.update({ ...flow.state().identity, ...(proof && { verified: { email, proof } }) }, undefined);
}
