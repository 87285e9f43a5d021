'use client';
import { forwardRef } from 'react';
import { buttonStyles } from '../../internal/elements/button-styles';
import { withDefaultContent } from '../../internal/elements/default-content';
import { LoadingIcon } from '../../internal/elements/icons';
import { PartElement, type PartProps } from '../../internal/elements/part-element';
import { useLabels } from '../../react/hooks/use-labels';
import { part } from '../../react/styling/use-slots';
import { useMenuContext } from './menu-context';

export const STATUS_LABELS = { ready: 'menuEmpty', loading: 'menuLoading', failed: 'menuFailed' } as const;

export type ComposerMenuStatusProps = PartProps<'div'>;

/** Says why a menu has no entries, and is hidden while it has some. Its `data-state` is `loading`, `empty` or `failed`. */
export const ComposerMenuStatus = forwardRef<HTMLDivElement, ComposerMenuStatusProps>(
  function ComposerMenuStatus(props, ref) {
    const { isOpen, status, entries, retry } = useMenuContext('<ComposerMenuStatus>').state;
    const t = useLabels();
    const isShown = isOpen && !entries.length;
    const content = isShown && (
      <>
        {status === 'loading' && <LoadingIcon aria-hidden {...part('cf:size-3.5 cf:animate-spin')} />}
        <span {...part('cf:min-w-0 cf:flex-1')}>{t(STATUS_LABELS[status])}</span>
        {status === 'failed' && (
          // The focus stays in the field, where the down arrow does the same.
          <button
            type="button"
            tabIndex={-1}
            onClick={retry}
            {...part(buttonStyles({ tone: 'link', size: 'sm' }))}
          >
            {t('tryAgain')}
          </button>
        )}
      </>
    );
    return (
      <PartElement
        as="div"
        ref={ref}
        slotName="menuStatus"
        look="cf:flex cf:min-h-10 cf:items-center cf:gap-2 cf:ps-3.75 cf:pe-2 cf:text-text-muted"
        hidden={!isShown}
        data-state={status === 'ready' ? 'empty' : status}
        {...props}
      >
        {withDefaultContent(props, content)}
      </PartElement>
    );
  },
);
