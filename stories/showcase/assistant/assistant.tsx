import {
  ChatGreeting,
  ChatWorkspace,
  CommandMenu,
  ComposerControls,
  ComposerInput,
  ComposerRoot,
  ComposerSend,
  ComposerStop,
  MentionMenu,
  ModelPicker,
  ToolCard,
  useComposer,
} from 'confab-ui';
import type { ChatWorkspaceProps, Renderers, Tokens, ToolPart } from 'confab-ui';
import { mcpApps } from 'confab-ui/mcp-apps';
import type { ReactNode } from 'react';
import { storyApps } from '../../support/mcp-apps';
import './assistant.css';
import { Hills, icons, Logo, Sky } from './icons';
import { COMMANDS, GROUPS } from './research';
import { Forecast, MODELS, type Options } from './script';

const ink = { light: '#2f261d', dark: '#f1e8da' };
const tokens: Tokens = {
  color: {
    primary: { light: '#a8482a', dark: '#e69468' },
    surface: { light: '#f9f4ea', dark: '#211c17' },
    surfaceRaised: { light: '#fffdf8', dark: '#2c251f' },
    surfaceMuted: { light: '#f2eadb', dark: '#1a1612' },
    surfaceHover: { light: '#e9dfcc', dark: '#393028' },
    text: ink,
    textMuted: { light: '#6a5c4b', dark: '#b5a794' },
    border: { light: '#e3d8c3', dark: '#3f352c' },
    userBubble: { light: '#eee3cf', dark: '#393028' },
    onUserBubble: ink,
  },
  fontSize: { md: 15 },
  lineHeight: { normal: 1.6 },
  radius: { composer: 18, bubble: 14 },
  size: { contentWidth: 700, drawerWidth: 260 },
};

const classNames = {
  header: 'assistant-header',
  headerTitle: 'assistant-name',
  assistantBubble: 'assistant-reply',
  choices: 'assistant-choices',
  plan: 'assistant-plan',
  planTasks: 'assistant-tasks',
};

const NO_HOURS = Array.from({ length: 5 }, () => undefined);

function Weather({ call }: { call: ToolPart }) {
  const data = call.state === 'done' ? Forecast.safeParse(call.output).data : undefined;
  const isWaiting = ['streaming-input', 'pending', 'running'].includes(call.state);
  if (!isWaiting && !data) return <ToolCard call={call} />;
  return (
    <div className="assistant-weather" role="group" aria-label="Forecast" aria-busy={isWaiting}>
      <div className="assistant-today" data-waiting={isWaiting}>
        <span>{data?.place ?? 'Forecast'}</span>
        <bdi className="assistant-degrees" aria-hidden={isWaiting}>
          {data ? `${data.high}°` : '· · ·'}
        </bdi>
        <span>{data?.summary ?? 'Reading the sky'}</span>
      </div>
      <div className="assistant-hours" aria-hidden={isWaiting}>
        {(data?.hours ?? NO_HOURS).map((hour, index) => (
          <div key={index} className="assistant-hour">
            <small>{hour?.time ?? '–'}</small>
            <Sky kind={hour?.sky} className="assistant-sky" />
            <bdi>{hour ? `${hour.celsius}°` : '–'}</bdi>
          </div>
        ))}
      </div>
    </div>
  );
}

function Ask() {
  const { busy } = useComposer();
  return (
    <ComposerSend asChild>
      <button className="assistant-ask">
        {busy ? 'Queue' : 'Ask'} <icons.send aria-hidden className="assistant-icon" />
      </button>
    </ComposerSend>
  );
}

const renderers: Renderers = {
  ...mcpApps(storyApps),
  tools: { weather: Weather },
  composer: ({ children }) => (
    <ComposerRoot layout="stacked" className="assistant-composer">
      <ComposerInput placeholder="Ask about a walk, or type /" className="assistant-input" />
      <ComposerControls side="start">
        <ModelPicker />
      </ComposerControls>
      <ComposerControls>
        {children}
        <ComposerStop className="assistant-stop" />
        <Ask />
      </ComposerControls>
      <CommandMenu className="assistant-menu" />
      <MentionMenu className="assistant-menu" />
    </ComposerRoot>
  ),
};

const h2 = ({ children }: { children?: ReactNode }) => <h2 className="assistant-heading">{children}</h2>;

export function Assistant(props: ChatWorkspaceProps<Options>) {
  return (
    <ChatWorkspace
      {...{ tokens, classNames, icons, renderers }}
      title={
        <>
          <Logo aria-hidden className="assistant-sky" /> Tarnwick
        </>
      }
      empty={
        <ChatGreeting>
          <Hills className="assistant-hills" />
          <h2 className="assistant-greeting">Where shall we walk?</h2>
        </ChatGreeting>
      }
      disclosure={{ label: false, notice: 'Tarnwick is an AI. Take a map as well.' }}
      markdown={{ components: { h2 } }}
      centered
      attachments
      replyStyle="document"
      showActions="last"
      scroll="turn"
      steps
      quote
      readAloud
      commands={COMMANDS}
      mentions={GROUPS}
      models={MODELS}
      whileBusy="queue"
      {...props}
    />
  );
}
