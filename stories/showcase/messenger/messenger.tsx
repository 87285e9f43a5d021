import {
  Button,
  ChatFooter,
  ChatProvider,
  ChoiceButtons,
  Composer,
  Fab,
  FabTeaser,
  IconButton,
  MessageList,
  PanelClose,
  PanelRoot,
  PanelTitle,
  useChatHandle,
  useChatSelector,
  type Author,
  type ChatProviderProps,
  type Tokens,
} from 'confab-ui';
import { ChevronDown, ChevronLeft, ChevronRight, SendHorizontal } from 'lucide-react';
import { useEffect, useState } from 'react';
import './messenger.css';

const tokens: Tokens = {
  color: {
    primary: { light: '#047a63', dark: '#bdf25c' },
    text: { light: '#07302a', dark: '#eefaf3' },
    textMuted: { light: '#4a6b63', dark: '#9dbdb2' },
    surface: { light: '#f0f8f2', dark: '#081815' },
    surfaceRaised: { light: '#fff', dark: '#122823' },
    surfaceHover: { light: '#e7f8d6', dark: '#1b3831' },
    assistantBubble: { light: '#e9f6ec', dark: '#1f3f37' },
    border: { light: '#d5e8dc', dark: '#284a41' },
  },
  radius: { panel: 28, bubble: 20, composer: 24, card: 20, control: 20, inline: 6 },
};

const Note = (props: { text: string }) => <bdi className="messenger-note">{props.text}</bdi>;
const Face = ({ author }: { author?: Author }) =>
  author?.avatar && <img className="messenger-face" src={author.avatar} alt="" />;

function Home({ topics, onChat }: { topics: string[]; onChat: () => void }) {
  const chat = useChatHandle();
  const last = useChatSelector(({ messages }) => messages.at(-1));
  const draft = useChatSelector((state) => state.draft.trim());
  function ask({ value }: { value: string }) {
    void chat.send(value);
    onChat();
  }
  return (
    <div className="messenger-home">
      <Button className="messenger-card" onClick={onChat}>
        <span className="messenger-lines">
          <strong>Send us a message</strong>
          <Note text={draft ? `Draft: ${draft}` : 'We usually reply in two minutes'} />
        </span>
        <SendHorizontal className="messenger-arrow messenger-send" />
      </Button>
      {last && (
        <Button className="messenger-card" onClick={onChat}>
          <Face author={last.author} />
          <span className="messenger-lines">
            <strong>Recent conversation</strong>
            <Note text={last.role === 'user' ? `You: ${last.content}` : last.content} />
          </span>
          <ChevronRight className="messenger-arrow" />
        </Button>
      )}
      <div className="messenger-card messenger-topics">
        <strong>Popular questions</strong>
        <ChoiceButtons options={topics} onChoose={ask} />
      </div>
    </div>
  );
}

function Screens({ team, topics }: MessengerProps) {
  const [isChat, setChat] = useState(false);
  const title = isChat ? 'Sprigbox' : 'Hello there\nLet’s get growing';
  return (
    <>
      <div className="messenger-header" data-home={!isChat || undefined}>
        {isChat && (
          <IconButton className="messenger-control" label="Back" onClick={() => setChat(false)}>
            <ChevronLeft className="messenger-arrow" />
          </IconButton>
        )}
        <span className="messenger-team">
          {team.map((author) => (
            <Face key={author.name} author={author} />
          ))}
        </span>
        <div className="messenger-heading">
          <PanelTitle className="messenger-title">{title}</PanelTitle>
          {isChat ? 'Online now' : 'Our growers are online until 6 pm'}
        </div>
        <PanelClose className="messenger-control" />
      </div>
      {isChat ? (
        <div className="messenger-sheet">
          <MessageList empty="Ask us about an order, or about any plant." />
          <ChatFooter>
            <Composer placeholder="Write to the team" />
          </ChatFooter>
        </div>
      ) : (
        <Home topics={topics} onChat={() => setChat(true)} />
      )}
    </>
  );
}

/** Connects before the first send, so that the team can write first. */
function Connect() {
  const chat = useChatHandle();
  useEffect(() => chat.connect(), [chat]);
  return null;
}

export interface MessengerProps extends ChatProviderProps {
  team: Author[];
  /** Questions that the home screen offers to send. */
  topics: string[];
}

export const Messenger = ({ team, topics, ...chat }: MessengerProps) => (
  <ChatProvider recipient="person" groupMessages dayDividers tokens={tokens} {...chat}>
    <Fab className="messenger-fab" openIcon={<ChevronDown />} />
    <FabTeaser>
      <span className="messenger-teaser">
        <Face author={team[0]} />
        <span className="messenger-lines">
          <strong dir="auto">A plant in trouble?</strong> Our growers can help
        </span>
      </span>
    </FabTeaser>
    <Connect />
    <PanelRoot className="messenger-panel" width={392} height={664}>
      <Screens team={team} topics={topics} />
    </PanelRoot>
  </ChatProvider>
);
