import { windowOf } from '../../internal/focus/ancestors';
import { lazyModule } from '../../internal/late-loading/lazy-module';
import { readView } from './read-view';
import { checkSandboxUrl } from './sandbox-url';
import type { ViewHost } from './view-host';

const runner = lazyModule('the MCP Apps bridge', 'runView', () => import('./run-view'));

/** Fetches a view and the code that runs it, and runs it. */
export async function startView(host: ViewHost, uri: string) {
  const sandbox = checkSandboxUrl(host.state().options.sandboxUrl, windowOf(host.frame));
  const [{ runView }, resource] = await Promise.all([
    runner.load(),
    host.askServer({ method: 'resources/read', params: { uri } }, host.signal),
  ]);
  host.signal.throwIfAborted();
  return runView(host, readView(resource), sandbox);
}
