'use client';
import { cva, cx } from 'class-variance-authority';
import {
  forwardRef,
  useEffect,
  useId,
  useMemo,
  useRef,
  useState,
  type ComponentPropsWithoutRef,
  type KeyboardEvent,
  type MouseEvent,
  type Ref,
} from 'react';
import { warn } from '../../core/dev';
import type { FilePart } from '../../core/message';
import { countCharacters, DEFAULT_MAX_MESSAGE_LENGTH } from '../../core/user-message';
import { useOptionalChat, useOptionalChatSelector } from '../../react/provider/chat-context';
import { isComposing } from '../../internal/focus/focus';
import { AppliedSettings } from '../../react/provider/applied-settings';
import { ComposerContext, type Attached } from '../../internal/elements/composer-context';
import { useLabels } from '../../react/hooks/use-labels';
import { useLayoutEffect } from '../../internal/hooks/use-layout-effect';
import { useLatest } from '../../internal/hooks/use-latest';
import { TOUCH, useMediaQuery } from '../../internal/hooks/use-media-query';
import { useMergedRef } from '../../internal/hooks/use-merged-ref';
import { part, useSlots, type SlotProps } from '../../react/styling/use-slots';
import { Counter } from './counter';
import { useAutoHeight } from '../../internal/hooks/use-auto-height';
import { useDraft, type DraftProps } from './use-draft';
import { SendIcon, StopIcon } from '../../internal/elements/icons';

/** The share of the limit at which the counter appears. */
const COUNTER_FROM = 0.9;

const boxStyles = cva(
  'cf:grid cf:grid-cols-[minmax(0,1fr)_auto] cf:items-end cf:rounded-composer cf:border cf:bg-surface-raised cf:p-1.25 cf:shadow-control cf:ring-on-border cf:transition-colors cf:has-[textarea:focus]:outline cf:data-disabled:opacity-60',
  {
    variants: {
      invalid: {
        true: 'cf:border-danger cf:outline-danger',
        false: 'cf:border-border cf:outline-focus',
      },
    },
  },
);

const actionStyles = cva(
  'cf:flex cf:size-8 cf:items-center cf:justify-center cf:rounded-full cf:transition-colors cf:touch:size-9 cf:edged',
  {
    variants: {
      state: {
        ready: 'cf:bg-primary cf:text-on-primary cf:hover:bg-primary-hover',
        idle: 'cf:bg-surface-hover cf:text-text-muted',
        busy: 'cf:bg-text cf:text-surface cf:hover:opacity-80',
      },
    },
  },
);

export interface ComposerProps
  extends Omit<ComponentPropsWithoutRef<'div'>, 'defaultValue'>, DraftProps, SlotProps {
  /** Called in place of sending through the provider. */
  onSend?: (text: string, files: readonly FilePart[]) => void;
  /** Called in place of stopping the provider's reply. */
  onStop?: () => void;
  /** A reply is running, so Send becomes Stop. Under a provider it follows the chat. */
  busy?: boolean;
  /** The input's hint. */
  placeholder?: string;
  /** A longer message gets a counter and cannot be sent. It is never cut. Default: the chat's limit. */
  maxLength?: number;
  /** Shows it, but takes no input. */
  disabled?: boolean;
  /** A ref for the textarea. */
  inputRef?: Ref<HTMLTextAreaElement>;
  /** Native props for the textarea. */
  inputProps?: Omit<ComponentPropsWithoutRef<'textarea'>, 'value' | 'defaultValue' | 'maxLength'>;
}

/** Blank lines around a message go; the first line's indent stays. */
const tidy = (text: string) => text.trimEnd().replace(/^\s*\n/, '');

/** The message box. Children go beside the send button. It has no form, so it can sit inside yours. */
export const Composer = forwardRef<HTMLDivElement, ComposerProps>(function Composer(
  {
    value,
    defaultValue,
    onValueChange,
    onSend,
    onStop,
    busy,
    placeholder,
    maxLength,
    disabled,
    autoFocus,
    inputRef,
    inputProps,
    classNames,
    children,
    ...props
  },
  ref,
) {
  const { root, slot } = useSlots(classNames);
  const t = useLabels();
  const chat = useOptionalChat();
  const isTouch = useMediaQuery(TOUCH);
  const providedBusy = useOptionalChatSelector(({ getState }) =>
    ['waiting', 'streaming'].includes(getState().status),
  );
  const providedMax = useOptionalChatSelector(
    ({ getOptions }) => getOptions().maxMessageLength ?? DEFAULT_MAX_MESSAGE_LENGTH,
  );
  const [draft, setDraft] = useDraft({ value, defaultValue, onValueChange });
  // While an IME composes, the field's own text stands, however late or changed `value` comes back.
  const [composing, setComposing] = useState<string>();
  const text = composing ?? draft;

  const input = useRef<HTMLTextAreaElement>(null);
  const mergedInputRef = useMergedRef(input, inputRef);
  const counterId = useId();
  const [tray, setTray] = useState<HTMLDivElement | null>(null);
  const [attached, setAttached] = useState<Attached>();
  const latestSetDraft = useLatest(setDraft);
  const hasOwnText = value !== undefined || defaultValue !== undefined;
  const addOns = useMemo(
    () => ({
      tray,
      input,
      disabled,
      hasOwnText,
      setAttached,
      setText: (next: string) => latestSetDraft.current(next),
    }),
    [tray, disabled, hasOwnText, latestSetDraft],
  );
  const gate = useOptionalChatSelector(({ getState }) => getState().gate);
  useAutoHeight(input, text);
  // A draft that is there from the start is carried on from its end.
  useLayoutEffect(() => {
    if (input.current?.value) input.current.selectionStart = input.current.value.length;
  }, []);
  useEffect(() => {
    if (gate && input.current)
      warn(`Messages wait at the ${gate} gate. Put the Composer inside <ConsentGate> and <IdentityForm>.`);
  }, [gate]);

  const isBusy = busy ?? providedBusy ?? false;
  const max = Math.min(
    maxLength ?? providedMax ?? DEFAULT_MAX_MESSAGE_LENGTH,
    (onSend ? undefined : providedMax) ?? Infinity,
  );
  const count = countCharacters(tidy(text));
  const isOver = count > max;
  const files = attached?.files ?? [];
  const canSend = (count > 0 || files.length > 0) && !isOver && !disabled && !isBusy && !attached?.isPending;
  const showCounter = count >= max * COUNTER_FROM;

  function send() {
    if (!canSend) return;
    const content = tidy(input.current?.value ?? text);
    if (onSend) onSend(content, files);
    else void chat?.send({ content, files });
    setDraft('');
    attached?.onSent();
  }

  function onKeyDown(event: KeyboardEvent<HTMLTextAreaElement>) {
    inputProps?.onKeyDown?.(event);
    if (event.defaultPrevented || event.key !== 'Enter' || isComposing(event)) return;
    if (event.shiftKey || event.altKey || (isTouch && !event.ctrlKey && !event.metaKey)) return;
    event.preventDefault();
    send();
  }

  function onAction(event: MouseEvent) {
    const wasComposing = composing !== undefined;
    // Leaving the field is the one way to make every IME hand over its text.
    if (wasComposing && !isBusy) input.current?.blur();
    if (!isBusy) send();
    // The second click of a double click on Send lands on Stop.
    else if (event.detail < 2) (onStop ?? chat?.stop)?.();
    if (!isTouch || wasComposing) input.current?.focus();
  }

  const actionLabel = t(isBusy ? 'stop' : 'send');
  return (
    <div
      ref={ref}
      data-state={isBusy ? 'busy' : 'idle'}
      data-disabled={disabled ? '' : undefined}
      {...root('composer', boxStyles({ invalid: isOver }), props)}
    >
      <div ref={setTray} {...part('cf:col-span-full cf:empty:hidden')} />
      <textarea
        ref={mergedInputRef}
        rows={1}
        dir={text ? 'auto' : undefined}
        aria-label={t('input')}
        aria-invalid={isOver || undefined}
        aria-describedby={showCounter ? counterId : undefined}
        placeholder={placeholder ?? t('placeholder')}
        enterKeyHint={isTouch ? 'enter' : 'send'}
        disabled={disabled}
        {...{ autoFocus, ...inputProps }}
        value={text}
        onKeyDown={onKeyDown}
        onChange={(event) => {
          inputProps?.onChange?.(event);
          if (composing !== undefined) setComposing(event.target.value);
          setDraft(event.target.value);
        }}
        onCompositionStart={(event) => {
          inputProps?.onCompositionStart?.(event);
          setComposing(event.currentTarget.value);
        }}
        onCompositionEnd={(event) => {
          inputProps?.onCompositionEnd?.(event);
          setComposing(undefined);
        }}
        {...slot(
          'input',
          cx(
            'cf:block cf:field-sizing-content cf:max-h-composer-height cf:min-h-8 cf:w-full cf:resize-none cf:px-2.5 cf:py-1.25 cf:leading-normal cf:outline-none cf:[scrollbar-width:thin] cf:touch:min-h-9 cf:touch:py-1.5 cf:touch:text-touch-input',
            inputProps?.className,
          ),
        )}
      />
      <AppliedSettings classNames={classNames}>
        <div {...part('cf:flex cf:items-center cf:gap-1')}>
          <ComposerContext.Provider value={addOns}>{children}</ComposerContext.Provider>
          {/* One element for both, so that focus survives the change. */}
          <button
            type="button"
            aria-label={actionLabel}
            title={actionLabel}
            aria-disabled={(!isBusy && !canSend) || undefined}
            onClick={onAction}
            // Keeps the focus, and a phone's keyboard, in the field.
            onMouseDown={(event) => event.preventDefault()}
            {...slot(
              isBusy ? 'stopButton' : 'sendButton',
              actionStyles({ state: isBusy ? 'busy' : canSend ? 'ready' : 'idle' }),
            )}
          >
            {isBusy ? (
              <StopIcon aria-hidden {...part('cf:size-3 cf:fill-current')} />
            ) : (
              <SendIcon aria-hidden {...part('cf:size-4.5')} />
            )}
          </button>
        </div>
        {showCounter && <Counter id={counterId} count={count} max={max} />}
      </AppliedSettings>
    </div>
  );
});
