import type { SendOptions } from '../../../core/contract';
import { fieldsOf, forModel } from '../../shared/graph-interrupts';
import { toFunctionTool } from '../../shared/model/function-tool';
import { extraFields, type EndpointOptions } from '../../transport/http/options';
import { STAND_IN } from './read';

/** The fields that every run of a turn has. The page's context and the turn's options are its runtime context. */
export function runFields(config: EndpointOptions & { assistantId: string }, options: SendOptions) {
  const { input, context: given, stream_mode: modes = [], ...body } = config.body ?? {};
  const tools = forModel(options.tools).filter(({ name }) => name !== STAND_IN.name);
  const under = { ...fieldsOf(given), ...options.context };
  const context = {
    ...(tools.length && { client_tools: tools.map(toFunctionTool) }),
    ...extraFields({ ...config, body: under }, options),
  };
  const runConfig = fieldsOf(body.config);
  return {
    multitask_strategy: 'interrupt',
    stream_subgraphs: true,
    ...body,
    // The Python server refuses a run that has both, and copies the one that it gets to the other.
    ...(runConfig.configurable
      ? { config: { ...runConfig, configurable: { ...fieldsOf(runConfig.configurable), ...context } } }
      : Object.keys(context).length && { context }),
    input: fieldsOf(input),
    assistant_id: config.assistantId,
    if_not_exists: 'create',
    stream_mode: [...new Set(['messages-tuple', 'custom', modes].flat())],
    stream_resumable: true,
  };
}
