// What needs Confab's own state, and what to do instead.
import type { ChatActions, ChatOptions } from '../core/chat/types';

const USE_BACKEND =
  'To have it, give the chat `sendMessage={aiSdk({ url })}` from confab-ui/backends in place of `chat`.';
const SET_MESSAGES = "Call useChat's `setMessages` instead.";
const NEW_ID = 'Give useChat an `id` instead.';

const OPTIONS = {
  sendMessage: 'Give useChat a `transport` instead.',
  initialMessages: 'Give them to useChat as `messages` instead.',
  initialThreadId: NEW_ID,
  createThreadId: NEW_ID,
  loadEarlier: "Give MessageList `hasEarlier` and `onLoadEarlier`, and prepend with useChat's `setMessages`.",
  tools: "Run the page's tools in useChat's `onToolCall`, and draw them with `renderers.tools`.",
  maxReplyLength: 'Limit the reply in your route instead.',
  maxRounds: "Limit the rounds with `stopWhen` in your route, and useChat's `sendAutomaticallyWhen`.",
  consent: USE_BACKEND,
  identity: USE_BACKEND,
} satisfies Partial<Record<keyof ChatOptions, string>>;

const ACTIONS = {
  setMessages: SET_MESSAGES,
  updateMessage: SET_MESSAGES,
  addNote: 'Send it as `context` instead.',
  grantConsent: USE_BACKEND,
  declineConsent: USE_BACKEND,
  withdrawConsent: USE_BACKEND,
  submitIdentity: USE_BACKEND,
  verifyCode: USE_BACKEND,
  resendCode: USE_BACKEND,
  editIdentity: USE_BACKEND,
  updateContact: USE_BACKEND,
  startSession: USE_BACKEND,
} satisfies Partial<Record<keyof ChatActions, string>>;

function refuse(feature: string, fix: string): never {
  throw new TypeError(
    `${feature} needs Confab's own state, and under useAiSdkChat() the AI SDK holds it. ${fix}`,
  );
}

export const refuseThreads = () =>
  refuse(
    'Keeping threads (`storageKey`, `threadStore` or `history`)',
    `ChatWorkspace and ChatSidebar need \`history={false}\`. Keep your own list, and give useChat each thread's \`id\` and \`messages\`. ${USE_BACKEND}`,
  );

export function checkOptions<TurnOptions>(options: ChatOptions<TurnOptions>): ChatOptions<TurnOptions> {
  for (const [name, fix] of Object.entries(OPTIONS)) {
    const value = options[name as keyof typeof OPTIONS];
    if (Array.isArray(value) ? value.length : value) refuse(`\`${name}\``, fix);
  }
  if (options.recipient === 'person') refuse('Writing to a person', USE_BACKEND);
  return options;
}

export const unsupportedActions = Object.fromEntries(
  Object.entries(ACTIONS).map(([name, fix]) => [name, () => refuse(`${name}()`, fix)]),
) as Record<keyof typeof ACTIONS, () => never>;
