'use client';
import {
  Attachments,
  ChatFooter,
  ChoiceButtons,
  Composer,
  Disclosure,
  LoadNotice,
  useChatSelector,
  useRenderer,
  useThreadsStatus,
  WithdrawConsent,
} from './confab';
import { disclosureProps, useHasStarted } from './conversation-state';
import { useDictationCode, useMessageActions, useQuoteCode, useReadAloudCode } from './extras';
import type { ConversationViewProps } from './preset-props';

/** A preset's suggestions, composer and notice. Behind a gate there is nothing to type into. */
export function ConversationFooter(props: ConversationViewProps) {
  const { suggestions, placeholder, attachments, dictation, centered } = props;
  const { composerStart, composerEnd, composerLayout } = props;
  const gate = useChatSelector((state) => state.gate);
  const hasStarted = useHasStarted();
  const { isRestoring } = useThreadsStatus();
  const dictationCode = useDictationCode(props);
  const rowCode = [useMessageActions(props).code, useQuoteCode(props), useReadAloudCode(props)];
  const MessageBox = useRenderer('composer', Composer);
  if (gate === 'consent') return null;

  const choices = suggestions && !hasStarted && !isRestoring && (
    <ChoiceButtons variant="suggestions" options={suggestions} />
  );
  return (
    <ChatFooter>
      {!gate && (
        <>
          <LoadNotice views={[dictationCode, ...rowCode]} />
          {!centered && choices}
          <MessageBox placeholder={placeholder} start={composerStart} layout={composerLayout}>
            {/* Never loaded late: a message that was sent sooner would go without its files. */}
            {attachments && <Attachments {...(attachments === true ? {} : attachments)} />}
            {dictation && dictationCode.loaded && <dictationCode.loaded.Dictation />}
            {composerEnd}
          </MessageBox>
          {centered && choices}
        </>
      )}
      <Disclosure variant="notice" {...disclosureProps(props)}>
        <WithdrawConsent />
      </Disclosure>
    </ChatFooter>
  );
}
