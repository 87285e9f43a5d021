import type { Backend } from '../../../core/contract';
import { isTool } from '../../../core/history';
import { textOf } from '../../../core/to-message';
import { inputOf, resultOf } from '../../shared/history';
import { fetchText } from '../../transport/http/fetch-text';
import { jsonEvents, lineFrames } from '../../transport/http/frames';
import { toFunctionTool } from '../../shared/model/function-tool';
import { bearer, checkModelOptions, fieldsWithTools, type ModelOptions } from '../../shared/model/options';
import { reasoningOf, type Turn } from '../../shared/model/prompt';
import { toModelBackend } from '../../shared/model/to-model-backend';
import { watchReachability, type OllamaHints } from './reachability';
import { readChat, type ChatLine } from './read';

export interface OllamaOptions extends Omit<ModelOptions, 'url'> {
  /** Ollama's address, with or without `/api/chat`. By default `http://localhost:11434`. */
  url?: string;
  /** Your own words for the hints that come with the connection's status. */
  hints?: OllamaHints;
}

const PROTOCOL = { media: { inline: ['image/png', 'image/jpeg', 'image/webp'], linked: [] }, callId: /./ };

function toWire(turn: Turn): object[] {
  if (turn.role === 'user') {
    const images = turn.media.map(({ base64 }) => base64);
    return [{ role: 'user', content: turn.text, ...(images.length > 0 && { images }) }];
  }
  const calls = turn.parts.filter(isTool);
  const asked = calls.length > 0 && {
    thinking: reasoningOf(turn.parts) || undefined,
    tool_calls: calls.map((call) => ({
      id: call.id,
      function: { name: call.name, arguments: inputOf(call) },
    })),
  };
  return [
    { role: 'assistant', content: textOf(turn.parts), ...asked },
    ...calls.map((call) => ({
      role: 'tool',
      tool_name: call.name,
      tool_call_id: call.id,
      content: resultOf(call),
    })),
  ];
}

/** A backend for Ollama's own API. Its `connect` reports whether the model can be reached, and the fix if not. */
export function ollama<TurnOptions = unknown>(given: OllamaOptions): Backend<TurnOptions> {
  const config = { ...given, url: given?.url ?? 'http://localhost:11434' };
  checkModelOptions('ollama', config);
  config.url = config.url.replace(/(\/api(\/chat)?)?\/?$/, '');
  const { connect, reportTurn, withHint } = watchReachability(config);

  const backend = toModelBackend<TurnOptions>(config, PROTOCOL, async function* ({ system, turns }, options) {
    const fields = fieldsWithTools(config, options, toFunctionTool);
    const body = {
      ...fields,
      ...(options.responseSchema && { format: options.responseSchema }),
      messages: [...(system ? [{ role: 'system', content: system }] : []), ...turns.flatMap(toWire)],
    };
    const request = { url: `${config.url}/api/chat`, headers: bearer(config), body };
    try {
      yield* readChat(jsonEvents<ChatLine>(lineFrames(fetchText(config, request, options))));
      reportTurn(true);
    } catch (error) {
      if (options.signal.aborted) throw error;
      reportTurn(false);
      throw await withHint(error, options, String(fields.model));
    }
  });
  return Object.assign(backend, { connect });
}
