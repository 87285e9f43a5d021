// Files and sources, which have the same fields as events and as the parts of a message.
import type { FilePart, SourcePart } from '../../../core/message';
import { withoutUndefined } from '../../../core/without-undefined';
import { absoluteUrl, describeFile, typeOf } from '../../shared/files';
import { stored } from '../../shared/history';
import { isObject, type JsonObject } from '../../shared/json';
import { isFromCitation } from './citations';
import type { UiEvent } from './types';

function keep(fields: JsonObject) {
  const aiSdk = withoutUndefined(fields);
  return Object.keys(aiSdk).length > 0 && { providerData: { aiSdk } };
}

/** What Confab has put on a part, for fields that the SDK has no place for. */
export const confabFieldsOf = ({ providerMetadata }: UiEvent): JsonObject =>
  isObject(providerMetadata) && isObject(providerMetadata.confab) ? providerMetadata.confab : {};

export function readFile(part: UiEvent): FilePart {
  const { url, mediaType: mimeType, filename: name, providerMetadata } = part;
  return {
    ...withoutUndefined({ url, mimeType, name }),
    ...confabFieldsOf(part),
    type: 'file',
    ...keep({ providerMetadata }),
  };
}

export function writeFile(file: FilePart): JsonObject {
  const { url, id, name, size, mimeType } = file;
  const { providerMetadata: given } = stored<{ providerMetadata: JsonObject }>(file, 'aiSdk');
  const confab = withoutUndefined({ id, size, ...(!url && { name, mimeType }) });
  const providerMetadata = id ? { ...given, confab } : given;
  // The SDK's file part must have an address.
  if (!url) return { type: 'text', text: describeFile(file), ...(id && { providerMetadata: { confab } }) };
  return { type: 'file', url: absoluteUrl(url), mediaType: typeOf(file), filename: name, providerMetadata };
}

export function readSource({
  sourceId: id,
  url,
  title,
  mediaType,
  filename,
  providerMetadata,
}: UiEvent): SourcePart {
  return { type: 'source', id, url, title, ...keep({ mediaType, filename, providerMetadata }) };
}

export function writeSource(source: SourcePart): JsonObject[] {
  if (isFromCitation(source)) return [];
  const { id, url, title } = source;
  const kept = stored<JsonObject>(source, 'aiSdk');
  if (url) return [{ ...kept, type: 'source-url', sourceId: id ?? url, url, title }];
  return kept.mediaType ? [{ ...kept, type: 'source-document', sourceId: id, title }] : [];
}
