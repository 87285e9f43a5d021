import type { SendOptions } from '../../core/contract';
import { ChatError } from '../../core/errors';
import type { FilePart } from '../../core/message';

export type UploadedFile = Pick<FilePart, 'id' | 'url' | 'name' | 'mimeType' | 'size'>;

export interface UploadOptions extends SendOptions {
  /** Takes a number from 0 to 1. */
  onProgress: (fraction: number) => void;
}

type Headers = Readonly<Record<string, string>>;

interface UploadRoute {
  url: string;
  /** A function is asked once more, with `refresh`, after a 401. */
  headers?: Headers | ((options: SendOptions & { refresh?: boolean }) => Headers | Promise<Headers>);
}

export type Upload = string | UploadRoute | ((file: File, options: UploadOptions) => Promise<UploadedFile>);

/** `fetch` cannot report how far an upload has got. */
function post(url: string, file: File, headers: Headers, { signal, onProgress }: UploadOptions) {
  return new Promise<XMLHttpRequest>((resolve, reject) => {
    signal.throwIfAborted();
    const request = new XMLHttpRequest();
    const body = new FormData();
    body.append('file', file, file.name);
    request.open('POST', url);
    for (const [name, value] of Object.entries(headers)) request.setRequestHeader(name, value);
    request.responseType = 'json';
    request.upload.onprogress = ({ loaded, total }) => total && onProgress(loaded / total);
    request.onload = () => resolve(request);
    request.onerror = request.onabort = () =>
      reject(new ChatError(`${url} could not be reached.`, { code: 'offline' }));
    signal.addEventListener('abort', () => request.abort());
    request.send(body);
  });
}

async function toRoute(
  { url, headers = {} }: UploadRoute,
  file: File,
  options: UploadOptions,
): Promise<unknown> {
  const send = async (refresh?: boolean) =>
    post(
      url,
      file,
      typeof headers === 'function' ? await headers({ ...options, refresh }) : headers,
      options,
    );
  let reply = await send();
  if (reply.status === 401 && typeof headers === 'function') reply = await send(true);
  const { status, response } = reply as { status: number; response: unknown };
  if (status >= 200 && status < 300) return response;
  const code = status === 401 || status === 403 ? 'unauthorized' : status === 429 ? 'rate-limited' : 'server';
  const said = response ? ` It said: ${JSON.stringify(response).slice(0, 300)}` : '';
  const message = `${url} answered ${status} to the upload of "${file.name}" in the form field \`file\`.${said}`;
  throw new ChatError(message, { code, status, cause: response });
}

function inline(file: File, { signal, onProgress }: UploadOptions) {
  return new Promise<UploadedFile>((resolve, reject) => {
    const reader = new FileReader();
    reader.onprogress = ({ loaded, total }) => total && onProgress(loaded / total);
    reader.onload = () => resolve({ url: reader.result as string });
    reader.onerror = reader.onabort = () =>
      reject(new ChatError(`"${file.name}" could not be read.`, { cause: reader.error }));
    signal.addEventListener('abort', () => reader.abort());
    reader.readAsDataURL(file);
  });
}

/** Uploads `file` or, with nowhere to send it, turns it into a data address. */
export async function uploadFile(
  upload: Upload | undefined,
  file: File,
  options: UploadOptions,
): Promise<FilePart> {
  const route = typeof upload === 'string' ? { url: upload } : (upload ?? inline);
  const reply =
    typeof route === 'function' ? await route(file, options) : await toRoute(route, file, options);
  const { id, url, name, mimeType, size } = Object(reply) as Record<string, unknown>;
  const text = (value: unknown) => (typeof value === 'string' && value ? value : undefined);
  const found = { id: typeof id === 'number' ? String(id) : text(id), url: text(url) };
  if (!found.id && !found.url) {
    throw new ChatError(
      `The upload of "${file.name}" must answer with JSON that has an \`id\` or a \`url\`.`,
      { code: 'bad-response' },
    );
  }
  return {
    type: 'file',
    ...found,
    name: text(name) ?? file.name,
    mimeType: text(mimeType) ?? file.type,
    size: typeof size === 'number' ? size : file.size,
  };
}
