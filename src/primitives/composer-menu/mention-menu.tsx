'use client';
import { forwardRef } from 'react';
import { toMentions, type MentionOption, type MenuSource } from '../../core/chat/mentions';
import type { PartProps } from '../../internal/elements/part-element';
import { useLabels } from '../../react/hooks/use-labels';
import { useOptionalChatSelector } from '../../react/provider/chat-context';
import { useComposerContext } from '../composer/composer-context';
import { usePlace } from '../../internal/hooks/use-place';
import { useComposerMentions } from '../composer/use-composer-mentions';
import { MenuPopup } from './menu-popup';
import { findMentionTrigger } from './triggers';
import { useMenu } from './use-menu';

export interface MentionMenuProps extends PartProps<'div'> {
  /** A list or a search, in place of the provider's `mentions`. */
  mentions?: MenuSource<MentionOption>;
}

function toEntries(found: unknown): MentionOption[] {
  const entries = toMentions(found).filter(({ label }) => label.trim());
  if (Array.isArray(found) && entries.length === found.length) return entries;
  throw new TypeError(
    '`mentions` must be a list of { id, label }, or return one. Both are strings, and a label is not empty.',
  );
}

/** Lists what can be mentioned after an `@` in a composer. Children replace its list and its status. */
export const MentionMenu = forwardRef<HTMLDivElement, MentionMenuProps>(function MentionMenu(
  { mentions: given, ...props },
  ref,
) {
  usePlace(useComposerContext('<MentionMenu>').wiring.registerInput, 'mentions');
  const provided = useOptionalChatSelector(({ getOptions }) => getOptions().mentions);
  const { mentions, insert } = useComposerMentions();
  const menu = useMenu({
    name: useLabels()('mentions'),
    source: given ?? provided,
    toEntries,
    findTrigger: (text, caret) => findMentionTrigger(text, caret, mentions),
    onPick: insert,
  });
  return <MenuPopup ref={ref} slotName="mentionMenu" menu={menu} {...props} />;
});
