'use client';
import { forwardRef } from 'react';
import type { MenuSource } from '../../core/chat/mentions';
import type { Command } from '../../core/chat/types';
import type { PartProps } from '../../internal/elements/part-element';
import { useLabels } from '../../react/hooks/use-labels';
import { useComposerContext } from '../composer/composer-context';
import { checkCommands } from '../composer/parse-command';
import { usePlace } from '../../internal/hooks/use-place';
import { replaceText } from '../composer/replace-text';
import { useComposerCommands } from '../composer/use-composer-commands';
import { MenuPopup } from './menu-popup';
import { findCommandTrigger } from './triggers';
import { useMenu } from './use-menu';

export interface CommandMenuProps extends PartProps<'div'> {
  /** A list or a search, in place of the provider's `commands`. */
  commands?: MenuSource<Command>;
}

const toEntries = (found: unknown) =>
  checkCommands(found).map((command) => {
    const { name, description, argument } = command;
    return { id: name, label: `/${name}`, description, argument, command };
  });

/** Lists commands while a composer's text starts with `/`. Children replace its list and its status. */
export const CommandMenu = forwardRef<HTMLDivElement, CommandMenuProps>(function CommandMenu(
  { commands: given, ...props },
  ref,
) {
  const { state: composer, wiring } = useComposerContext('<CommandMenu>');
  const { commands, run } = useComposerCommands(given);
  usePlace(wiring.registerInput, 'commands');
  const menu = useMenu({
    name: useLabels()('commands'),
    source: commands,
    toEntries,
    findTrigger: findCommandTrigger,
    onPick({ command, label }, { start, end }, how) {
      const rest = composer.text.slice(end);
      const args = rest.trim();
      if (how === 'pick' && (args || !command.argument)) run(command, args);
      else replaceText(composer, `${label} `, start, rest.startsWith(' ') ? end + 1 : end);
    },
  });
  return <MenuPopup ref={ref} slotName="commandMenu" menu={menu} {...props} />;
});
