import type { Backend } from '../../../core/contract';
import type { AgentOptions } from '../../shared/agent-options';
import { checkHttpOptions } from '../../transport/http/options';
import { skipRefusedFiles } from '../../shared/skip-refused-files';
import { toBackend } from '../../shared/to-backend';
import { attachApps } from './attach-apps';
import { send } from './send';

/** A backend for an agent that speaks AG-UI over HTTP. */
export function agUi<TurnOptions = unknown>(config: AgentOptions): Backend<TurnOptions> {
  checkHttpOptions('agUi', config);
  return toBackend(config, (history, options) =>
    skipRefusedFiles(history, (messages) => attachApps(send(config, messages, options))),
  );
}
