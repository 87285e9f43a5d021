import * as UI from 'confab-ui';
import { highlight } from 'confab-ui/plugins/highlight';
import { useSyncExternalStore, type KeyboardEvent } from 'react';
import './console.css';

const font = 'ui-monospace, SFMono-Regular, Menlo, Consolas, monospace';
const tokens: UI.Tokens = {
  color: { primary: '#ffb454', surface: '#0b0c0e', text: '#dcdad3', textMuted: '#8d9098', border: '#26282d' },
  font: { sans: font, mono: font },
  fontWeight: { semibold: 700 },
  // At this size a character is 8 by 20 pixels.
  fontSize: { xs: 40 / 3, sm: 40 / 3, md: 40 / 3 },
  radius: { inline: 0, control: 0, card: 0, bubble: 0, full: 0 },
};
const classNames = { assistantBubble: 'console-text', codeBlock: 'console-box', tableBlock: 'console-box' };
const look = { tokens, classNames, markdown: { plugins: [highlight()] }, density: 'compact' as const };

const clock = new Intl.DateTimeFormat('en-GB', { timeStyle: 'short' });
const print = (value: unknown) => (typeof value === 'string' ? value : JSON.stringify(value));
const TOUCH = '(pointer: coarse)';
function watchTouch(onChange: () => void) {
  const query = matchMedia(TOUCH);
  query.addEventListener('change', onChange);
  return () => query.removeEventListener('change', onChange);
}

function LogEntry({ part }: { part: UI.ToolPart }) {
  const flags = Object.entries(part.input ?? {}).map(([name, value]) => `${name}=${print(value)}`);
  return (
    <UI.ToolCardRoot call={part} asChild>
      <div className="console-call">
        <UI.ToolCardHeader asChild>
          <button className="console-entry">
            {part.name.padEnd(8)} <span className="console-flags">{flags.join(' ')}</span>
            <UI.ToolCardStatus className="console-result" />
          </button>
        </UI.ToolCardHeader>
        <UI.ToolCardDetails asChild>
          <div className="console-output">{print(part.error ?? part.output ?? part.input)}</div>
        </UI.ToolCardDetails>
        {part.state === 'awaiting-approval' && (
          <div className="console-ask">
            <UI.ToolCardSummary>{part.approval?.message}</UI.ToolCardSummary>
            <UI.ToolCardApprove className="console-button">approve</UI.ToolCardApprove>
            <UI.ToolCardDecline className="console-button">deny</UI.ToolCardDecline>
          </div>
        )}
      </div>
    </UI.ToolCardRoot>
  );
}

function Row() {
  const { message } = UI.useMessage();
  return (
    <UI.MessageRoot asChild>
      <div className="console-row">
        <time className="console-time">{clock.format(message.createdAt)}</time>
        <UI.MessageAuthor />
        <div className="console-lines">
          {message.role === 'user' ? message.content : <UI.MessageParts />}
          <UI.MessageOutcome classNames={{ messageStatus: 'console-text' }} />
          <UI.MessageChoices classNames={{ choiceButton: 'console-button' }} />
        </div>
      </div>
    </UI.MessageRoot>
  );
}

const isAsking = (p: UI.Part): p is UI.ToolPart => p.type === 'tool' && p.state === 'awaiting-approval';

/** The keys that work right now. The status line lists the same ones. */
function useKeys(busy: boolean) {
  const chat = UI.useChatHandle();
  const list = UI.useMessageList();
  const blank = UI.useChatSelector(({ draft }) => !draft);
  const last = UI.useChatSelector(({ messages }) => messages.findLast((m) => m.role === 'user')?.content);
  const ask = UI.useChatSelector(({ messages }) => messages.at(-1)?.parts.find(isAsking)?.id);
  return [
    ask && { key: '^y', hint: '^Y', does: 'approve', run: () => chat.approveTool(ask) },
    ask && { key: 'escape', hint: 'esc', does: 'deny', run: () => chat.declineTool(ask) },
    busy && !ask && { key: 'escape', hint: 'esc', does: 'stop', run: chat.stop },
    last && blank && { key: 'arrowup', hint: 'up', does: 'recall', run: () => chat.setDraft(last) },
    last && blank && list.isAtEnd && { key: 'home', hint: 'home', does: 'top', run: list.scrollToStart },
    blank && !list.isAtEnd && { key: 'end', hint: 'end', does: 'latest', run: list.scrollToEnd },
    last && { key: '^l', hint: '^L', does: 'clear', run: chat.clear },
  ].filter((binding) => !!binding);
}

const Hint = ({ hint, does, onTap }: { hint: string; does: string; onTap?: () => void }) =>
  onTap ? (
    <UI.Button variant="quiet" className="console-button" onClick={() => onTap()}>
      {does}
    </UI.Button>
  ) : (
    <span>
      <kbd className="console-key">{hint}</kbd> {does}
    </span>
  );

function Screen({ target }: { target: string }) {
  const status = UI.useChatSelector((state) => state.status);
  const busy = status === 'waiting' || status === 'streaming';
  const keys = useKeys(busy);
  const isTouch = useSyncExternalStore(watchTouch, () => matchMedia(TOUCH).matches, Boolean);

  function onKeyDown(event: KeyboardEvent) {
    const pressed = (event.ctrlKey ? '^' : '') + event.key.toLowerCase();
    const binding = keys.find(({ key }) => key === pressed);
    const scrolls = pressed === 'arrowup' && !(event.target instanceof HTMLTextAreaElement);
    if (!binding || scrolls || event.repeat || event.nativeEvent.isComposing) return;
    event.preventDefault();
    binding.run();
  }

  return (
    <UI.ChatRoot onKeyDown={onKeyDown}>
      <div className="console-title">
        <b className="console-name">tiller</b> {target}
      </div>
      <UI.MessageListViewport className="console-view">
        <UI.MessageListRows className="console-log" empty={false} renderMessage={() => <Row />} />
      </UI.MessageListViewport>
      <UI.ComposerRoot asChild>
        <div className="console-prompt">
          <UI.ComposerInput className="console-input" placeholder="ask tiller" />
          {isTouch && <UI.ComposerSend sendOnly />}
        </div>
      </UI.ComposerRoot>
      <div className="console-status">
        <b className="console-state">{busy ? 'busy' : status}</b>
        {!isTouch && !busy && <Hint hint="enter" does="run" />}
        {keys.map(({ key, hint, does, run }) => (
          <Hint key={key} hint={hint} does={does} onTap={isTouch ? run : undefined} />
        ))}
      </div>
    </UI.ChatRoot>
  );
}

export function Console({ target, ...chat }: UI.ChatProviderProps & { target: string }) {
  return (
    <UI.ChatProvider {...look} theme="dark" dir="ltr" renderers={{ parts: { tool: LogEntry } }} {...chat}>
      <UI.MessageListRoot className="console">
        <Screen target={target} />
      </UI.MessageListRoot>
    </UI.ChatProvider>
  );
}
