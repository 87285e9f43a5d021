// A `data-<name>` part is drawn if the app has a component of that name, and otherwise kept in `metadata`.
import type { Chunk } from '../../../core/chunk';
import type { SendOptions } from '../../../core/contract';
import type { Message } from '../../../core/message';
import { hasComponent } from '../../shared/agent-options';
import { isObject } from '../../shared/json';
import type { UiEvent } from './types';

export interface DataPart {
  type: string;
  id?: string;
  data: unknown;
}

export const isDataType = (type: string) => type.startsWith('data-');
export const dataNameOf = (type: string) => type.slice('data-'.length);

/** Every part under `dataParts`, and the data of each type's last part under that type. */
export const dataMetadata = (parts: readonly DataPart[]) => ({
  ...Object.fromEntries(parts.map(({ type, data }) => [type, data])),
  dataParts: parts,
});

export function dataPartsIn(metadata: Message['metadata']): DataPart[] {
  const parts: unknown[] = Array.isArray(metadata?.dataParts) ? metadata.dataParts : [];
  return parts.filter((part): part is DataPart => isObject(part) && isDataType(String(part.type)));
}

/** Reads data events. Some of them may update parts that `reply` got from an earlier response. */
export function createDataReader(reply: Message | undefined, options: SendOptions) {
  const kept = dataPartsIn(reply?.metadata);
  const names = new Map(
    reply?.parts.flatMap((part) => (part.type === 'component' ? [[part.id, part.name]] : [])),
  );

  return function read({ type, id, data }: UiEvent): Chunk {
    const name = dataNameOf(type);
    if (!hasComponent(options, name)) {
      const index = kept.findIndex((part) => id !== undefined && part.id === id && part.type === type);
      kept[index < 0 ? kept.length : index] = { type, ...(id !== undefined && { id }), data };
      return { type: 'metadata', metadata: { [type]: data, dataParts: [...kept] } };
    }
    if (!names.has(id)) names.set(id, name);
    if (id === undefined || names.get(id) === name) return { type: 'component', name, props: data, id };
    // The SDK tells parts apart by type and id, and a reply by id alone.
    return { type: 'component', name, props: data, id: `${type} ${id}`, providerData: { aiSdk: { id } } };
  };
}
