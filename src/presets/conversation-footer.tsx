'use client';
import { ChatFooter } from '../primitives/chat-footer';
import { ChoiceButtons } from '../primitives/choice-buttons';
import { Composer } from '../primitives/composer';
import { Disclosure } from '../primitives/disclosure';
import { WithdrawConsent } from '../primitives/withdraw-consent';
import { useIsRestoring } from '../react/provider/threads-context';
import { useChatSelector } from '../react/hooks/use-chat';
import { disclosureProps, useHasStarted } from './conversation-state';
import { LazyAttachments, LazyDictation } from './extras';
import type { ConversationViewProps } from './preset-props';

/** A preset's suggestions, composer and notice. Behind a gate there is nothing to type into. */
export function ConversationFooter(props: ConversationViewProps) {
  const { suggestions, placeholder, attachments, dictation } = props;
  const gate = useChatSelector((state) => state.gate);
  const hasStarted = useHasStarted();
  const isRestoring = useIsRestoring();
  if (gate === 'consent') return null;
  return (
    <ChatFooter>
      {!gate && suggestions && !hasStarted && !isRestoring && (
        <ChoiceButtons variant="suggestions" options={suggestions} />
      )}
      {!gate && (
        <Composer placeholder={placeholder}>
          {attachments && <LazyAttachments {...(attachments === true ? {} : attachments)} />}
          {dictation && <LazyDictation />}
        </Composer>
      )}
      <Disclosure variant="notice" {...disclosureProps(props)}>
        <WithdrawConsent />
      </Disclosure>
    </ChatFooter>
  );
}
