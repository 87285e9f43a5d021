import { isolate } from './isolate';

const LABELS = {
  unreadable: 'fileUnreadable',
  cut: 'fileCut',
  guessed: 'fileEncodingGuessed',
  omitted: 'fileOmitted',
  refused: 'fileRefused',
} as const;

type Reason = keyof typeof LABELS;
type Translate = (key: (typeof LABELS)[Reason] | 'file', values?: Record<string, string>) => string;

/** What a model does not get of a file, and what the user can do about it. */
export const describeFileNote = (
  { name, reason, sample = '' }: { name?: string; reason: Reason; sample?: string },
  t: Translate,
) => t(LABELS[reason], { name: isolate(name || t('file')), sample: isolate(sample) });
