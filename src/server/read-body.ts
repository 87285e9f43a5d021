import { RequestError } from './errors';

const MAX_DEPTH = 64;

async function readText(request: Request, maxBytes: number): Promise<string> {
  const tooLarge = () =>
    new RequestError(
      `The body is over ${maxBytes} bytes. Inline files count, on every turn: upload them instead. Send less history, or raise \`maxBodyBytes\`.`,
      413,
    );
  if (Number(request.headers.get('content-length')) > maxBytes) throw tooLarge();
  if (request.bodyUsed)
    throw new TypeError('The request was read before the handler got it. Pass a clone().');
  const reader = request.body?.getReader();
  const decoder = new TextDecoder();
  let text = '';
  // Counted as it comes, since the header may be missing or false.
  for (let bytes = 0; reader;) {
    const { done, value } = await reader.read().catch(() => {
      throw new RequestError('The body was cut short.');
    });
    text += decoder.decode(value, { stream: !done });
    if (done) break;
    // Not cancelled: on some runtimes that closes the socket before the answer is sent.
    if ((bytes += value.byteLength) > maxBytes) throw tooLarge();
  }
  return text;
}

/** Checks the text, so that no recursive function ever gets a value that is too deep. */
function checkDepth(text: string): void {
  let depth = 0;
  let inString = false;
  for (let at = 0; at < text.length; at++) {
    const character = text[at];
    if (character === '"') inString = !inString;
    else if (inString) at += character === '\\' ? 1 : 0;
    else if (character === '}' || character === ']') depth--;
    else if ((character === '{' || character === '[') && ++depth > MAX_DEPTH) {
      throw new RequestError(
        `The body is nested more than ${MAX_DEPTH} deep. Flatten the context or tool result.`,
      );
    }
  }
}

export async function readBody(request: Request, maxBytes: number): Promise<unknown> {
  if (request.method !== 'POST') throw new RequestError('Send a POST, as remote() does.', 405);
  // No form can send this type, and another site's script must first pass a CORS preflight.
  if (!/^application\/json\s*(;|$)/i.test(request.headers.get('content-type') ?? '')) {
    throw new RequestError('Send the body with Content-Type: application/json.', 415);
  }
  return parseBody(await readText(request, maxBytes));
}

export function parseBody(text: string): unknown {
  checkDepth(text);
  try {
    // This key would change the prototype of any object that the body is merged into.
    const dropProto = (key: string, value: unknown) => (key === '__proto__' ? undefined : value);
    return JSON.parse(text, /__proto__|\\u00[5-7]/i.test(text) ? dropProto : undefined) as unknown;
  } catch {
    throw new RequestError('The body is not valid JSON.');
  }
}
