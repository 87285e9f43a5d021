import type { Backend } from '../../../core/contract';
import { createId } from '../../../core/id';
import { agentEvents, hasComponent, type AgentOptions } from '../../shared/agent-options';
import { checkHttpOptions } from '../../transport/http/options';
import { toFunction } from '../../shared/model/function-tool';
import { toBackend } from '../../shared/to-backend';
import { readRun } from './read';
import type { AgentEvent } from './types';
import { lastRun, toWireMessages } from './write';

const toContext = ([description, value]: [string, unknown]) =>
  value === undefined
    ? []
    : { description, value: typeof value === 'string' ? value : JSON.stringify(value) };

/** A backend for an agent that speaks AG-UI over HTTP. */
export function agUi<TurnOptions = unknown>(config: AgentOptions): Backend<TurnOptions> {
  checkHttpOptions('agUi', config);
  return toBackend(config, (history, options) => {
    const { resume, resumed, allowed, state = config.body?.state ?? {} } = lastRun(history);
    const sent = toWireMessages(history, resumed);
    const body = {
      ...config.body,
      threadId: options.threadId ?? createId(),
      runId: createId(),
      messages: sent,
      tools: (options.tools ?? []).map(toFunction),
      context: Object.entries(options.context ?? {}).flatMap(toContext),
      state,
      forwardedProps: options.options ?? config.body?.forwardedProps ?? {},
      resume: resume.length ? resume : undefined,
    };
    const isComponentName = (name: string) => hasComponent(options, name);
    return readRun(agentEvents<AgentEvent>(config, { body }, options), {
      state,
      sent,
      resumed,
      allowed,
      isComponentName,
    });
  });
}
