import type { ComponentPropsWithoutRef, ReactElement, ReactNode, Ref } from 'react';
import {
  splitProviderProps,
  type AttachmentsOptions,
  type Author,
  type ChatHandle,
  type ChatMessageProps,
  type ChatProviderProps,
  type Choice,
  type ComposerProps,
  type DisclosureOptions,
  type MessageActionsOptions,
} from './confab';

export interface ConversationViewProps
  extends Pick<ChatMessageProps, 'reasoning'>, Pick<MessageActionsOptions, 'onFeedback'> {
  /** A message shown at the start of every conversation. The backend does not get it; for that, use `initialMessages`. */
  greeting?: string | { content: string; choices?: readonly Choice[] };
  /** Questions to start with, shown until the user sends something. */
  suggestions?: readonly Choice[];
  /** The input's hint. */
  placeholder?: string;
  /** Controls at the start of the composer. */
  composerStart?: ReactNode;
  /** Controls at the end of the composer, before Send. */
  composerEnd?: ReactNode;
  /** `stacked` gives the text a row of its own, with the controls under it. Default `inline`, or `stacked` with `models`. */
  composerLayout?: ComposerProps['layout'];
  /** Keeps the greeting and the composer in the middle until the first message. Not for `PromptBar`. */
  centered?: boolean;
  /** Replaces what is shown when there is no message and no greeting. */
  empty?: ReactNode;
  /** The name and picture beside each role's messages. */
  authors?: { assistant?: Author; user?: Author };
  /** `false` leaves code blocks uncoloured, and never fetches the highlighter. */
  highlight?: boolean;
  /** The names and wording with which the user is told that this is an AI. `false` leaves it out. */
  disclosure?: DisclosureOptions | false;
  /** Lets the user add files. `true` sends them inline, as data. */
  attachments?: AttachmentsOptions | boolean;
  /** Adds a microphone, where the browser has speech recognition. */
  dictation?: boolean;
  /** Lets the user edit, regenerate and move between the versions. `{ edit: false }` leaves out editing. */
  messageActions?: Pick<MessageActionsOptions, 'edit' | 'regenerate'> | boolean;
  /** Lets the user select text in a reply and quote it in their next message. */
  quote?: boolean;
  /** Adds a button that reads a reply aloud, where the browser can speak. */
  readAloud?: boolean;
}

interface PresetHeaderProps {
  /** The heading. */
  title?: ReactNode;
  /** The line under the heading. */
  subtitle?: ReactNode;
  /** The header's picture: an image address, or any node. */
  avatar?: ReactNode;
  /** More controls for the header. */
  actions?: ReactNode;
  /** `false` hides the header. */
  header?: boolean;
}

/** The props that every preset takes. Native ones go to its root element. */
export interface PresetProps<TurnOptions = unknown>
  extends
    ChatProviderProps<TurnOptions>,
    ConversationViewProps,
    PresetHeaderProps,
    Omit<ComponentPropsWithoutRef<'div'>, 'title' | 'dir' | 'onError' | 'onReset'> {
  /** Drawn under the preset's provider, so hooks such as `useTool` work in it. */
  children?: ReactNode;
}

/**
 * `forwardRef` loses a type parameter, so a preset is given this type to get it back. Each is also wrapped
 * in `memo`, since a parent that calls the AI SDK's `useChat` renders again with each token.
 */
export type Preset<Own = unknown> = <TurnOptions = unknown>(
  props: PresetProps<TurnOptions> & Own & { ref?: Ref<ChatHandle<TurnOptions>> },
) => ReactElement;

const VIEW_PROPS = [
  'greeting',
  'suggestions',
  'placeholder',
  'composerStart',
  'composerEnd',
  'composerLayout',
  'centered',
  'empty',
  'authors',
  'reasoning',
  'highlight',
  'disclosure',
  'attachments',
  'dictation',
  'messageActions',
  'quote',
  'readAloud',
  'onFeedback',
] satisfies (keyof ConversationViewProps)[];

/** Sorts a preset's props by where they go. `rest` holds its own, and the native ones. */
export function sortPresetProps<Props extends PresetProps>(props: Props) {
  const [provider, own] = splitProviderProps(props);
  const { header = true, title, subtitle, avatar, actions, ...others } = own as PresetProps;
  const isForView = ([name]: [string, unknown]) => (VIEW_PROPS as string[]).includes(name);
  const view = Object.fromEntries(Object.entries(others).filter(isForView));
  const rest = Object.fromEntries(Object.entries(others).filter((entry) => !isForView(entry)));
  return {
    provider,
    hasHeader: header,
    header: { title, subtitle, avatar, actions },
    view: view as ConversationViewProps,
    rest: rest as Omit<typeof own, keyof PresetHeaderProps | keyof ConversationViewProps>,
  };
}
