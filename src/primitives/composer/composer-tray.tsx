'use client';
import { forwardRef } from 'react';
import { PartElement, type PartProps } from '../../internal/elements/part-element';
import { useMergedRef } from '../../internal/hooks/use-merged-ref';
import { useComposerContext } from './composer-context';

/** Add-ons fill it. Its only child is the element for `asChild`. */
export type ComposerTrayProps = PartProps<'div'>;

export const Tray = forwardRef<HTMLDivElement, ComposerTrayProps>(function Tray(props, ref) {
  return (
    <PartElement
      as="div"
      ref={ref}
      slotName="composerTray"
      layout="cf:col-span-full cf:w-full cf:empty:hidden"
      {...props}
    />
  );
});

/** Where add-ons show their files and errors. If you leave this part out, they go at the top of the `ComposerRoot`. */
export const ComposerTray = forwardRef<HTMLDivElement, ComposerTrayProps>(function ComposerTray(props, ref) {
  const { setTray } = useComposerContext('<ComposerTray>').wiring;
  return <Tray ref={useMergedRef<HTMLDivElement>(setTray, ref)} {...props} />;
});
