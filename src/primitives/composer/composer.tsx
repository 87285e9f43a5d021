'use client';
import { forwardRef, type ComponentPropsWithoutRef, type ReactNode, type Ref } from 'react';
import { ComposerControls } from './composer-controls';
import { ComposerCounter } from './composer-counter';
import { ComposerInput, type ComposerInputProps } from './composer-input';
import { ComposerRoot, type ComposerRootProps } from './composer-root';
import { ComposerSend } from './composer-send';
import { StopBesideSend } from './composer-stop';
import { DefaultMenus, DefaultModelPicker, useNeedsModelPicker } from './default-views';

export interface ComposerProps
  extends Omit<ComposerRootProps, 'asChild'>, Pick<ComposerInputProps, 'sendOnEnter'> {
  /** The input's hint. */
  placeholder?: string;
  /** Controls before the text, or at the start of the row under it when it is `stacked`. */
  start?: ReactNode;
  /** A ref for the textarea. */
  inputRef?: Ref<HTMLTextAreaElement>;
  /** Native props for the textarea. */
  inputProps?: Omit<ComponentPropsWithoutRef<'textarea'>, 'value' | 'defaultValue' | 'maxLength'>;
}

/** The message box. Children go beside the send button. It has no form, so it can sit inside yours. */
export const Composer = forwardRef<HTMLDivElement, ComposerProps>(function Composer(
  { placeholder, start, autoFocus, sendOnEnter, inputRef, inputProps, children, ...props },
  ref,
) {
  const picker = useNeedsModelPicker() && <DefaultModelPicker />;
  // Beside the text, a picker would leave it little room.
  const layout = props.layout ?? (picker ? 'stacked' : 'inline');
  const input = (
    <ComposerInput key="input" ref={inputRef} {...{ placeholder, autoFocus, sendOnEnter, ...inputProps }} />
  );
  const controls = (start || picker) && (
    <ComposerControls key="start" side="start">
      {start}
      {picker}
    </ComposerControls>
  );
  return (
    <ComposerRoot ref={ref} {...props} layout={layout}>
      {/* Tab follows the order on screen. The keys keep both mounted when the layout changes. */}
      {layout === 'stacked' ? [input, controls] : [controls, input]}
      <ComposerControls>
        {children}
        <StopBesideSend />
        <ComposerSend />
      </ComposerControls>
      <ComposerCounter />
      <DefaultMenus />
    </ComposerRoot>
  );
});
