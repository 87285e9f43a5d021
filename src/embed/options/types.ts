import type { Mention, MentionOption, MenuSource } from '../../core/chat/mentions';
import type { Command } from '../../core/chat/types';
import type { Model } from '../../core/turn/models';
import type { PageContext, SendMessage, SendOptions } from '../../core/contract';
import type { ConsentOptions, IdentityOptions } from '../../core/gates/types';
import type { Author, Choice, MessageInput } from '../../core/message';
import type { ComponentDefinition, ToolDefinition } from '../../core/tools/define';
import type { ToolRunOptions } from '../../core/tools/types';
import type { JsonObject } from '../../backends/shared/json';
import type { Labels } from '../../i18n/en';
import type { Tokens } from '../../react/styling/tokens.generated';
import type { CHOICES } from './choices';

type OneOf<Name extends keyof typeof CHOICES> = (typeof CHOICES)[Name][number];

/** A function is called when the node goes. */
type Cleanup = void | (() => void);

/** As for the React prop `commands`, but `run` is not given the chat. */
export interface EmbedCommand extends Omit<Command, 'run'> {
  run: (typed: { args: string; mentions: readonly Mention[] }) => unknown;
}

/** As for `defineTool`, but a form is drawn into a DOM node. */
export interface EmbedTool<Input = JsonObject> extends Omit<
  ToolDefinition,
  'run' | 'summary' | 'render' | 'onInput'
> {
  summary?(input: Input): string;
  run?(input: Input, options: ToolRunOptions): unknown;
  render?(
    node: HTMLElement,
    form: { input: Input; submit: (result: unknown) => void; cancel: () => void },
  ): Cleanup;
}

/** As for `defineComponent`, but it is drawn into a DOM node. */
export interface EmbedComponent<Props = JsonObject> extends Omit<ComponentDefinition, 'render'> {
  render(node: HTMLElement, props: Props): Cleanup;
}

export interface EmbedOptions {
  /** Where messages are posted: an http(s) address, or a path. */
  endpoint?: string;
  /** What the endpoint speaks. Default `confab`, which is `createHandler`. */
  protocol?: OneOf<'protocol'>;
  /** The model's name, for `openai`, `anthropic` and `ollama`. */
  model?: string;
  /** A backend of your own, in place of `endpoint`. */
  sendMessage?: SendMessage;
  /** Added to each request. A function is called anew each time. */
  headers?:
    | Record<string, string>
    | ((
        options: Pick<SendOptions, 'threadId' | 'identity'>,
      ) => Record<string, string> | Promise<Record<string, string>>);
  /** Whether cookies go with requests. Default `omit`. */
  credentials?: OneOf<'credentials'>;
  /** Where to ask for a session token, which then goes with each request. */
  sessionUrl?: string;
  /** Where `updateContact` sends details. It needs `sessionUrl`. */
  contactUrl?: string;
  /** Lets a public page use a private or loopback address. */
  allowPrivateEndpoint?: boolean;

  /** Default `widget`. */
  mode?: OneOf<'mode'>;
  /** The widget's corner, and the sidebar's side. Default `bottom-end`. */
  position?: OneOf<'position'>;
  /** The button's distance from the window's edges. A number means pixels. */
  offset?: number | string | { x?: number | string; y?: number | string };
  /** The address of the button's picture. */
  icon?: string;
  /** A number of pixels, or a CSS length. The user can still resize a sidebar. */
  width?: number | string;
  /** A number of pixels, or a CSS length. A sidebar is always as high as the window. */
  height?: number | string;
  /** A sidebar narrows the page, by default, or lies over it. */
  sidebarMode?: OneOf<'sidebarMode'>;
  /** `false` takes a sidebar's resize handle away. */
  resizable?: boolean;
  /** `false` takes a sidebar's Maximise button away. */
  maximizable?: boolean;
  /** Whether it starts open. */
  defaultOpen?: boolean;
  /** A shortcut that opens it, such as `mod+k`. The chat's code is then fetched at once. */
  hotkey?: string;
  /** `false` hides the header. */
  header?: boolean;
  /** The header's title. */
  title?: string;
  /** The line under the heading. */
  subtitle?: string;
  /** The address of the header's picture. */
  avatar?: string;
  /** A message shown at the start of every conversation. The backend does not see it. */
  greeting?: string | { content: string; choices?: readonly Choice[] };
  /** Replaces the text that is shown when there is no message and no greeting. */
  empty?: string;
  /** The input's hint. */
  placeholder?: string;
  /** `stacked` puts the composer's buttons in a row under the input. Default `inline`, or `stacked` with `models`. */
  composerLayout?: OneOf<'composerLayout'>;
  /** Keeps the greeting and the composer in the middle until the first message. Not for a prompt bar. */
  centered?: boolean;
  /** Questions to start with. */
  suggestions?: readonly Choice[];
  /** The names and wording with which the user is told that this is an AI. `false` leaves it out. */
  disclosure?:
    | false
    | {
        agent?: string;
        organization?: string;
        label?: string | false;
        notice?: string | false;
        privacyUrl?: string;
      };
  /** The address of your privacy policy. Without `consent`, it is linked under the input. */
  privacyUrl?: string;
  /** The name and picture beside each role's messages. */
  authors?: { assistant?: Author; user?: Author };
  /** How much room messages get. Default `comfortable`. */
  density?: OneOf<'density'>;
  /** Whether a model's reasoning starts folded or open, or is hidden. Default `folded`. */
  reasoning?: OneOf<'reasoning'>;
  /** `follow`, the default, keeps to the end of a reply. `turn` puts the question at the top. `off` never scrolls by itself. */
  scroll?: OneOf<'scroll'>;
  /** `document` draws replies with no bubble, across the whole row. Default `bubble`. */
  replyStyle?: OneOf<'replyStyle'>;
  /** When a message's actions show: on `hover` (the default), on hover and under the `last` reply, or `always`. */
  showActions?: OneOf<'showActions'>;
  /** Draws a run of messages from one author as a group, with one name and picture. */
  groupMessages?: boolean;
  /** Puts the date between messages of different days. */
  dayDividers?: boolean;
  /** Folds each run of reasoning and tool calls into one line. */
  steps?: boolean;
  /** `false` draws no citation marks in a reply's text. */
  citations?: boolean;
  /** Default `auto`. */
  theme?: OneOf<'theme'>;
  /** Design tokens for this chat alone. */
  tokens?: Tokens;
  /** A language tag. By default it is the page's, if the chat has that language. */
  locale?: string;
  /** Replaces any of the built-in strings. */
  labels?: Partial<Labels>;
  /** Hosts whose images load without a click. */
  allowedImageHosts?: readonly string[];
  /** `false` leaves code blocks uncoloured, and never fetches the highlighter. */
  highlight?: boolean;
  /** Draws formulas. KaTeX is fetched for the first one. `singleDollar` also reads `$x$`. */
  math?: boolean | { singleDollar?: boolean };
  /** Draws `mermaid` fences. Mermaid is fetched for the first one. */
  diagrams?: boolean;

  /** Asks for consent first. */
  consent?: ConsentOptions;
  /** Who is chatting. `true` asks for a name and an email address. */
  identity?: boolean | IdentityOptions;
  /** Facts about the page, sent to the backend. */
  context?: PageContext;
  /** Whether `context` goes with every turn, the default, or with a conversation's first message only. */
  contextMode?: OneOf<'contextMode'>;
  /** Who the user is writing to, until a server hands a thread over. Default `assistant`. */
  recipient?: OneOf<'recipient'>;
  /** What sending does during a reply: `wait`, the default, keeps the draft, `queue` sends it after the reply, and `interrupt` stops the reply. */
  whileBusy?: OneOf<'whileBusy'>;
  /** Sent to the backend with each turn. */
  turnOptions?: Record<string, unknown>;
  /** What the conversation starts with. */
  initialMessages?: readonly MessageInput[];
  /** What the agent can do in the page. */
  tools?: readonly EmbedTool[];
  /** What a reply can place inline. */
  components?: readonly EmbedComponent[];
  /** Keeps the conversation across page loads. */
  storageKey?: string;
  /** Shows a list of earlier conversations. */
  history?: boolean;
  /** Lets the user edit and regenerate. `{ edit: false }` leaves out editing. */
  messageActions?: boolean | { edit?: boolean; regenerate?: boolean };
  /** Adds thumbs to each reply. A press gives a `feedback` event. */
  feedback?: boolean;
  /** Adds a microphone, where the browser has speech recognition. */
  dictation?: boolean;
  /** Lets the user select text in a reply and quote it in their next message. */
  quote?: boolean;
  /** Adds a button that reads a reply aloud, where the browser can speak. */
  readAloud?: boolean;
  /** What the user can run with `/` in the composer. */
  commands?: readonly EmbedCommand[];
  /** What the user can name with `@` in the composer: a list, or a search. */
  mentions?: MenuSource<MentionOption>;
  /** Gives the composer a picker. The choice goes out as the turn option `model`. */
  models?: readonly Model[];
  /** Lets the user add files. Without `upload`, they are sent inline. */
  attachments?: boolean | { upload?: string; accept?: string; maxFiles?: number; maxSize?: number };

  /** The most characters in one message. Default 4,096. */
  maxMessageLength?: number;
  /** The most characters in one reply. Default 100,000. */
  maxReplyLength?: number;
  /** The most backend calls that one reply may make in a row without an answer from the user. Default 10. */
  maxRounds?: number;
  /** The least time between two messages' requests, in milliseconds. A message that is sent sooner waits. Default 500. */
  sendInterval?: number;
  /** Milliseconds of silence before a reply fails, from 1,000 to 300,000. Default 30,000. */
  timeout?: number;

  /** The address of `frame.html`. The chat then runs in an iframe. */
  frameUrl?: string;
  /** `false` draws into the page itself, and not a shadow root. */
  shadow?: boolean;
  /** For a policy that admits scripts by nonce. By default it is the script tag's. */
  nonce?: string;
}
