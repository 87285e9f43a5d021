'use client';
import { useState } from 'react';
import type { FilePart } from '../../core/message';
import { formatSize } from '../../i18n/format-size';
import { safeUrl } from '../../internal/text/safe-url';
import { useSettings } from '../../react/provider/settings';
import { useLabels } from '../../react/hooks/use-labels';
import { part, useSlots } from '../../react/styling/use-slots';
import { FileIcon } from '../../internal/elements/icons';

export function FileChip({ file, isOwn }: { file: FilePart; isOwn: boolean }) {
  const { slot } = useSlots();
  const t = useLabels();
  const { locale = 'en' } = useSettings();
  const [isBroken, setBroken] = useState(false);
  const { url = '', mimeType = '', size } = file;
  const name = file.name || t('file');
  const href = safeUrl(url);

  // An address that a model chose could carry the conversation out, so only the user's own is fetched.
  const source = url.startsWith('data:image/') ? url : isOwn && mimeType.startsWith('image/') && href;
  if (source && !isBroken) {
    return (
      <img
        src={source}
        alt={name}
        referrerPolicy="no-referrer"
        onError={() => setBroken(true)}
        {...slot(
          'image',
          'cf:block cf:max-h-56 cf:max-w-[70%] cf:rounded-card cf:border cf:border-border cf:object-contain',
        )}
      />
    );
  }

  const Element = href ? 'a' : 'span';
  return (
    <Element
      // `download` keeps an uploaded page or SVG from opening, and so running, on the site's own origin.
      {...(href && { href, target: '_blank', rel: 'noopener noreferrer', download: file.name ?? '' })}
      {...slot(
        'file',
        'cf:flex cf:max-w-full cf:items-center cf:gap-2 cf:rounded-card cf:border cf:border-border cf:bg-surface-raised cf:px-3 cf:py-2 cf:text-sm cf:text-text cf:no-underline cf:[a]:hover:bg-surface-hover',
      )}
    >
      <FileIcon aria-hidden {...part('cf:size-4 cf:text-text-muted')} />
      <bdi title={name} {...part('cf:truncate')}>
        {name}
      </bdi>
      {typeof size === 'number' && (
        <span {...part('cf:shrink-0 cf:text-xs cf:text-text-muted')}>{formatSize(size, locale)}</span>
      )}
    </Element>
  );
}
