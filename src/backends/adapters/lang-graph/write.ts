import { isTool } from '../../../core/history';
import type { FilePart, Message, Part } from '../../../core/message';
import { filesOf, typeOf } from '../../shared/files';
import { asNote, inputOf, resultOf, stored } from '../../shared/history';
import { IMAGES_AND_PDF, presentFile, type Media } from '../../shared/model/media';
import type { GraphMessage, PartData } from './types';

export function present(file: FilePart) {
  const type = typeOf(file);
  const types = /^(audio|video)\//.test(type) ? [type] : IMAGES_AND_PDF;
  return presentFile(file, { inline: types, linked: types });
}

/** These are the blocks that LangChain reads alike in Python and in JavaScript. */
function toBlock({ name: filename, mimeType, url, base64 }: Media): object {
  if (mimeType.startsWith('image/')) return { type: 'image_url', image_url: { url } };
  const source = base64 ? { source_type: 'base64', data: base64 } : { source_type: 'url', url };
  const type = mimeType.startsWith('audio/') ? 'audio' : 'file';
  return { type, ...source, mime_type: mimeType, metadata: { filename } };
}

/** A system message goes as a note, since several providers refuse one that is not first. */
async function fromUser(message: Message): Promise<GraphMessage[]> {
  const { id, role, hidden, content } = message;
  const text = content.trim() && (role === 'system' || hidden ? asNote(content) : content);
  const files = await Promise.all(filesOf(message).map(present));
  if (!files.length) return text ? [{ type: 'human', id, content: text }] : [];
  const blocks = files.flatMap(({ text, media }) => [
    { type: 'text', text },
    ...(media ? [toBlock(media)] : []),
  ]);
  return [{ type: 'human', id, content: [...(text ? [{ type: 'text', text }] : []), ...blocks] }];
}

export const isStandIn = (part: Part) => Boolean(stored<PartData>(part, 'langGraph').standIn);

/** A reply as the model's messages, each followed by a result for every one of its calls. */
export function fromReply(reply: Message): GraphMessage[] {
  const groups = new Map<string, Part[]>();
  for (const part of reply.parts) {
    if (isTool(part) ? isStandIn(part) : part.type !== 'text' || !part.text.trim()) continue;
    const { messageId: id = `${reply.id}-${part.step ?? 0}` } = stored<PartData>(part, 'langGraph');
    groups.set(id, [...(groups.get(id) ?? []), part]);
  }
  return [...groups].flatMap(([id, parts]) => {
    const calls = parts.filter(isTool);
    const content = parts.map((part) => (part.type === 'text' ? part.text : '')).join('');
    const toolCalls = calls.map((call) => ({ id: call.id, name: call.name, args: inputOf(call) }));
    const results = calls.map((call) => ({
      type: 'tool',
      id: `${id}-${call.id}`,
      name: call.name,
      tool_call_id: call.id,
      content: resultOf(call),
      status: call.state === 'done' ? 'success' : 'error',
    }));
    return [{ type: 'ai', id, content, tool_calls: toolCalls }, ...results];
  });
}

export async function toGraphMessages(messages: readonly Message[]): Promise<GraphMessage[]> {
  const each = messages.map(async (message) =>
    (message.role === 'assistant' ? fromReply : fromUser)(message),
  );
  return (await Promise.all(each)).flat();
}
