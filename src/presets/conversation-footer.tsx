'use client';
import { Attachments } from '../primitives/attachments';
import { ChatFooter } from '../primitives/chat-footer';
import { ChoiceButtons } from '../primitives/choice-buttons';
import { Composer } from '../primitives/composer';
import { Disclosure } from '../primitives/disclosure';
import { WithdrawConsent } from '../primitives/withdraw-consent';
import { useIsRestoring } from '../react/provider/threads-context';
import { useChatSelector } from '../react/hooks/use-chat';
import { LoadNotice } from '../internal/late-loading/load-notice';
import { disclosureProps, useHasStarted } from './conversation-state';
import { useDictationCode, useMessageActions } from './extras';
import type { ConversationViewProps } from './preset-props';

/** A preset's suggestions, composer and notice. Behind a gate there is nothing to type into. */
export function ConversationFooter(props: ConversationViewProps) {
  const { suggestions, placeholder, attachments, dictation } = props;
  const gate = useChatSelector((state) => state.gate);
  const hasStarted = useHasStarted();
  const isRestoring = useIsRestoring();
  const dictationCode = useDictationCode(props);
  const actionsCode = useMessageActions(props).code;
  if (gate === 'consent') return null;
  return (
    <ChatFooter>
      {!gate && <LoadNotice views={[dictationCode, actionsCode]} />}
      {!gate && suggestions && !hasStarted && !isRestoring && (
        <ChoiceButtons variant="suggestions" options={suggestions} />
      )}
      {!gate && (
        <Composer placeholder={placeholder}>
          {/* Never loaded late: a message that was sent sooner would go without its files. */}
          {attachments && <Attachments {...(attachments === true ? {} : attachments)} />}
          {dictation && dictationCode.loaded && <dictationCode.loaded.Dictation />}
        </Composer>
      )}
      <Disclosure variant="notice" {...disclosureProps(props)}>
        <WithdrawConsent />
      </Disclosure>
    </ChatFooter>
  );
}
