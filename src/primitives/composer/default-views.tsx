'use client';
// What the default Composer draws for the provider's `commands`, `mentions` and `models`. Sending needs none of it.
import { createPortal } from 'react-dom';
import { lazyModule } from '../../internal/late-loading/lazy-module';
import { LoadNotice } from '../../internal/late-loading/load-notice';
import { useLazy } from '../../internal/late-loading/use-lazy';
import { useOptionalChat, useOptionalChatSelector } from '../../react/provider/chat-context';
import { useComposerContext } from './composer-context';
import { IsDefaultContext, useIsPlaced } from '../../internal/hooks/use-place';

const menusCode = lazyModule('the composer’s menus', 'CommandMenu', () => import('./late/menus'));
const pickerCode = lazyModule('the model picker', 'ModelPicker', () => import('./late/model-picker'));

/** Whether the provider has models, and the app has placed no picker for them. */
export function useNeedsModelPicker(): boolean {
  const hasModels = useOptionalChatSelector(({ getOptions }) => Boolean(getOptions().models?.length));
  return !useIsPlaced(useOptionalChat()?.internals, 'models') && Boolean(hasModels);
}

export function DefaultModelPicker() {
  const { tray, disabled } = useComposerContext('<Composer>').state;
  const code = useLazy(pickerCode);
  return (
    <IsDefaultContext.Provider value>
      {code.loaded && <code.loaded.ModelPicker disabled={disabled} />}
      {tray && createPortal(<LoadNotice views={[code]} />, tray)}
    </IsDefaultContext.Provider>
  );
}

export function DefaultMenus() {
  const { state, wiring } = useComposerContext('<Composer>');
  const hasCommands = useOptionalChatSelector(({ getOptions }) => Boolean(getOptions().commands));
  const hasMentions = useOptionalChatSelector(({ getOptions }) => Boolean(getOptions().mentions));
  const needsCommands = !useIsPlaced(wiring.registerInput, 'commands') && Boolean(hasCommands);
  const needsMentions = !useIsPlaced(wiring.registerInput, 'mentions') && Boolean(hasMentions);
  const code = useLazy(menusCode, needsCommands || needsMentions);
  return (
    <IsDefaultContext.Provider value>
      {needsCommands && code.loaded && <code.loaded.CommandMenu />}
      {needsMentions && code.loaded && <code.loaded.MentionMenu />}
      {code.failed && state.tray && createPortal(<LoadNotice views={[code]} />, state.tray)}
    </IsDefaultContext.Provider>
  );
}
