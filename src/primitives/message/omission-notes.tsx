'use client';
import { fileNotesIn } from '../../core/files/file-note';
import type { Message } from '../../core/message';
import { omissionsIn } from '../../core/omissions';
import { describeFileNote } from '../../i18n/describe-file-note';
import { useLabels } from '../../react/hooks/use-labels';
import { part, useSlots } from '../../react/styling/use-slots';

/** Says which earlier messages and which of the user's files the model did not get whole for this reply. */
export function OmissionNotes({ metadata }: Pick<Message, 'metadata'>) {
  const { slot } = useSlots();
  const t = useLabels();
  const { omittedFiles, omittedMessages } = omissionsIn(metadata);
  const notes = [...omittedFiles, ...fileNotesIn(metadata, 'fileNotes')].map((note) =>
    describeFileNote(note, t),
  );
  if (omittedMessages.length) notes.unshift(t('messagesOmitted', { count: omittedMessages.length }));
  if (!notes.length) return null;
  return (
    <div
      role="status"
      {...slot(
        'messageStatus',
        'cf:flex cf:flex-col cf:gap-1 cf:px-1.5 cf:text-xs cf:wrap-anywhere cf:text-warning cf:group-data-[reply-style=document]/message:px-0',
      )}
    >
      {notes.map((note, index) => (
        <p key={index} {...part()}>
          {note}
        </p>
      ))}
    </div>
  );
}
