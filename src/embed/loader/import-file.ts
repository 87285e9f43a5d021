import { retryImport } from '../../internal/late-loading/retry-import';

type Import<Default> = () => Promise<{ default: Default }>;

const failedBefore = new Set<string>();

async function importDefault<Default>(name: string, load: Import<Default>): Promise<Default> {
  try {
    const module = failedBefore.has(name)
      ? load().catch((failure: unknown) => retryImport<{ default: Default }>(failure, 'default'))
      : load();
    return (await module).default;
  } catch (cause) {
    failedBefore.add(name);
    throw new Error(`Could not load the chat's file "${name}". Check the network.`, { cause });
  }
}

/** For `mount`: fetches a compiled file through the host's bundler. `loadIndex` gives an import for each. */
export async function importFile(
  name: string,
  loadIndex: Import<Record<string, Import<unknown>>>,
): Promise<unknown> {
  const index = await importDefault('index', loadIndex);
  return importDefault(name, index[name] as Import<unknown>);
}
