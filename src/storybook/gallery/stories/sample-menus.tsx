import {
  CommandMenu,
  ComposerInput,
  ComposerRoot,
  ComposerSend,
  ComposerMenuList,
  ComposerMenuOption,
  ComposerMenuStatus,
  MentionMenu,
} from 'confab-ui';
import type { CSSProperties, ReactNode } from 'react';

// A menu opens only while its field has the focus, so these are drawn open, and in the flow of the page.
const IN_FLOW: CSSProperties = { position: 'static', width: '100%', margin: 4 };

const COMMANDS = [
  { id: 'summarize', label: '/summarize', description: 'Sum up this conversation' },
  { id: 'search', label: '/search', argument: 'topic', description: 'Look something up' },
];

const SampleComposer = ({ text, children }: { text: string; children: ReactNode }) => (
  <ComposerRoot defaultValue={text}>
    {children}
    <ComposerInput />
    <ComposerSend />
  </ComposerRoot>
);

export const SampleCommandMenu = () => (
  <SampleComposer text="/s">
    <CommandMenu hidden={false} style={IN_FLOW}>
      <ComposerMenuList hidden={false}>
        {COMMANDS.map((entry) => (
          <ComposerMenuOption key={entry.id} entry={entry} />
        ))}
      </ComposerMenuList>
    </CommandMenu>
  </SampleComposer>
);

export const SampleMentionMenu = () => (
  <SampleComposer text="Ask @zo">
    <MentionMenu hidden={false} style={IN_FLOW}>
      <ComposerMenuStatus hidden={false}>No matches</ComposerMenuStatus>
    </MentionMenu>
  </SampleComposer>
);
