import { isChunkType } from '../../core/turn/validate-chunk';
import { isObject } from './json';

/** The adapter whose protocol has this server-sent event, for an error to name. `data` is its parsed JSON. */
export function guessAdapter(data: unknown): string | undefined {
  if (typeof data === 'string') return 'remote';
  if (!isObject(data)) return undefined;
  if (Array.isArray(data.choices)) return 'openai';
  if (data.run_id && data.attempt) return 'langGraph';
  const type = typeof data.type === 'string' ? data.type : '';
  if (/^(start|start-step|text-start|text-delta|reasoning-delta)$/.test(type)) return 'aiSdk';
  if (/^(RUN|TEXT_MESSAGE)_/.test(type)) return 'agUi';
  if (type.startsWith('response.')) return 'openaiResponses';
  if (/^(message_start|content_block_delta)$/.test(type)) return 'anthropic';
  return isChunkType(type) ? 'remote' : undefined;
}
