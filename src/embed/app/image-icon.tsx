import { part } from '../../react/styling/use-slots';

/** The `icon` option, drawn as on the loader's button. */
export const ImageIcon = ({ src }: { src: string }) => (
  <svg viewBox="0 0 24 24" aria-hidden {...part('cf:size-6')}>
    <image href={src} width={24} height={24} />
  </svg>
);
