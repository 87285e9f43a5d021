'use client';
import { mentionsIn, type Mention, type MentionOption } from '../../core/chat/mentions';
import { ChatError } from '../../core/errors';
import { useReportError } from '../../react/provider/chat-context';
import { useComposerContext } from './composer-context';
import { replaceText } from './replace-text';

export interface ComposerMentions {
  /** The mentions that the text has now. They go out with the message. */
  mentions: readonly Mention[];
  /** Writes a mention at the caret, or in place of a range of the text. Call it from an event handler. */
  insert: (mention: MentionOption, range?: { start: number; end: number }) => void;
}

/** A mention is found by its text, so one with another's label gets its description, or a number, added. */
function uniqueLabel({ id, label, description }: MentionOption, others: readonly Mention[]): string {
  const isFree = (wanted: string) => !others.some((other) => other.label === wanted && other.id !== id);
  const numbered = others.map((_, index) => index + 2);
  const suffixed = [description, ...numbered].filter(Boolean).map((suffix) => `${label} (${suffix})`);
  return [label, ...suffixed].map((each) => each.replace(/\s+/g, ' ').trim()).find(isFree) ?? label;
}

/** For a mention menu of your own, or a button that mentions something. */
export function useComposerMentions(): ComposerMentions {
  const { state, wiring } = useComposerContext('useComposerMentions()');
  const { rendered, get, set } = wiring.mentions;
  const report = useReportError();

  /** Data that cannot be stored must not keep the draft's text from being stored. */
  function dataOf({ id, data }: MentionOption): Pick<Mention, 'data'> {
    try {
      return JSON.parse(JSON.stringify({ data })) as Pick<Mention, 'data'>;
    } catch (cause) {
      report(new ChatError(`The \`data\` of the mention "${id}" was left out. It must be JSON.`, { cause }));
      return {};
    }
  }

  const insert: ComposerMentions['insert'] = (option, range) => {
    if (!state.input || state.disabled) return;
    const { value, selectionStart, selectionEnd } = state.input;
    const { start, end } = range ?? { start: selectionStart, end: selectionEnd };
    const [before, after] = [value.slice(0, start), value.slice(end)];
    const label = uniqueLabel(option, mentionsIn(`${before} ${after}`, get()));
    set([...get().filter((other) => other.label !== label), { id: option.id, label, ...dataOf(option) }]);
    const lead = !range && /\S$/.test(before) ? ' ' : '';
    replaceText(state, `${lead}@${label} `, start, after.startsWith(' ') ? end + 1 : end);
  };

  return { mentions: mentionsIn(state.text, rendered), insert };
}
