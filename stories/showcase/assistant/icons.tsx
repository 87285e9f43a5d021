import type { IconComponent, Icons } from 'confab-ui';

/** A solid shape over a paler one, like a print in two inks. */
function icon(solid: string, pale?: string): IconComponent {
  return function Icon(props) {
    return (
      <svg viewBox="0 0 20 20" fillRule="evenodd" data-icon-set="tarnwick" {...props}>
        {pale && <path d={pale} fill="currentColor" opacity={0.4} />}
        <path d={solid} fill="currentColor" />
      </svg>
    );
  };
}

const disc = (x: number, y: number, r: number) =>
  `M${x - r} ${y}a${r} ${r} 0 1 0 ${2 * r} 0a${r} ${r} 0 1 0 ${-2 * r} 0z`;

const DISC = disc(10, 10, 9);
const PAGE = 'M3 1h9l5 5v13H3z';
const FRAME = 'M1 3h18v14H1z';
const HILLS = 'M1 17l6-8 4 5 3-3 5 6z';
const CLOUD = 'M5.5 16a3.5 3.5 0 0 1-.4-6.98 4.75 4.75 0 0 1 9.2-.5A3.75 3.75 0 0 1 14.25 16z';

const again = icon(
  'M10 2a8 8 0 0 1 5.7 2.3L18 2v7h-7l2.5-2.5A5 5 0 0 0 5 10H2a8 8 0 0 1 8-8z',
  'M2 10h3a5 5 0 0 0 9.6 2h3.1A8 8 0 0 1 2 10z',
);
const pencil = icon('M2 18l1-5 8-8 4 4-8 8z', 'M12 4l3-3 4 4-3 3z');
const compass = icon('M15 5l-3 7-7 3 3-7z', DISC);

export const icons = {
  send: icon('M10 1l8 17-8-4z', 'M10 1v13l-8 4z'),
  stop: icon('M4 4h12v12H4z'),
  attach: icon('M8.5 1h3v7.5H19v3h-7.5V19h-3v-7.5H1v-3h7.5z'),
  file: icon('M12 1l5 5h-5zM6 9h8v2H6zM6 13h8v2H6z', PAGE),
  image: icon(HILLS + disc(14, 7, 1.8), FRAME),
  brokenImage: icon('M1 3l2-2 16 16-2 2z', FRAME),
  close: icon('M5 3l5 5 5-5 2 2-5 5 5 5-2 2-5-5-5 5-2-2 5-5-5-5z'),
  copy: icon('M7 7h11v11H7z', 'M2 2h11v11H2z'),
  check: icon('M1 11l2.4-2.4 4 4L16.6 3 19 5.4 7.4 17.4z'),
  edit: pencil,
  form: pencil,
  regenerate: again,
  retry: again,
  thumbUp: icon('M6 9l4-8 3 1.5-1 4.5h7l-2 11H6z', 'M1 9h4v9H1z'),
  thumbDown: icon('M14 11l-4 8-3-1.5 1-4.5H1L3 2h11z', 'M15 2h4v9h-4z'),
  quote: icon('M1 4h8v7l-4 6H2l2.5-6H1z', 'M11 4h8v7l-4 6h-3l2.5-6H11z'),
  readAloud: icon('M1 7h4l6-5v16l-6-5H1z', 'M13 3a7 7 0 0 1 0 14z'),
  maximize: icon('M10 2h8v8z', 'M2 10v8h8z'),
  minimize: icon('M11 1v8h8z', 'M1 11h8v8z'),
  chevronLeft: icon('M13 4v12l-8-6z'),
  chevronRight: icon('M7 4v12l8-6z'),
  chevronDown: icon('M4 7h12l-6 8z'),
  loading: icon('M10 1a9 9 0 0 1 9 9h-4a5 5 0 0 0-5-5z', DISC + disc(10, 10, 5)),
  error: icon('M10 1l10 18H0zM8.7 7h2.6l-.4 6H9.1z' + disc(10, 15.6, 1.3)),
  chat: compass,
  disclosure: compass,
  newThread: icon('M7 13l1-4.5L16 .5 19.5 4l-8 8z', 'M1 3h9.5L6 7.5 4.3 15.7l8.2-1.7L17 9.5V19H1z'),
  search: icon(disc(8, 8, 7) + disc(8, 8, 4.2) + 'M12.4 14.6l2.2-2.2 4.4 4.4-2.2 2.2z', disc(8, 8, 4.2)),
  more: icon('M1 8h4v4H1zM8 8h4v4H8zM15 8h4v4h-4z'),
  download: icon('M8 1h4v6h4l-6 7-6-7h4z', 'M2 15h16v4H2z'),
  delete: icon('M7 1h6v2h5v3H2V3h5z', 'M4 7h12l-1 12H5z'),
  sidebar: icon('M1 2h6v16H1z', 'M8 2h11v16H8z'),
  jump: icon('M8 2h4v8h5l-7 8-7-8h5z'),
  approval: icon('M8.7 5h2.6l-.4 6.5H9.1z' + disc(10, 14.2, 1.3), DISC),
  declined: icon('M5 8.5h10v3H5z', DISC),
  interrupted: icon('M6.5 6H9v8H6.5zM11 6h2.5v8H11z', DISC),
} satisfies Icons;

const RAYS =
  'M10 0l1.7 3.6L15 1.3l-.3 4 4-.3-2.3 3.3L20 10l-3.6 1.7 2.3 3.3-4-.3.3 4-3.3-2.3L10 20l-1.7-3.6L5 18.7l.3-4-4 .3 2.3-3.3L0 10l3.6-1.7L1.3 5l4 .3-.3-4 3.3 2.3z';

const SKIES = {
  sunny: icon(disc(10, 10, 5), RAYS),
  bright: icon(disc(13.5, 7, 4.5), CLOUD),
  cloudy: icon('', CLOUD),
  showers: icon(
    'M6 14.5h1.8L6.3 19H4.5zM10 14.5h1.8L10.3 19H8.5zM14 14.5h1.8L14.3 19h-1.8z',
    'M5.5 13a3.5 3.5 0 0 1-.4-6.98 4.75 4.75 0 0 1 9.2-.5A3.75 3.75 0 0 1 14.25 13z',
  ),
};

const Unknown = icon('', disc(10, 10, 7));

/** The weather's picture, named for a screen reader. With no `kind`, a plain disc holds its place. */
export function Sky({ kind, className }: { kind?: keyof typeof SKIES; className: string }) {
  const Icon = kind ? SKIES[kind] : Unknown;
  return (
    <Icon className={className} {...(kind ? { role: 'img', 'aria-label': kind } : { 'aria-hidden': true })} />
  );
}

export const Hills = ({ className }: { className: string }) => (
  <svg viewBox="0 0 240 84" fill="currentColor" aria-hidden data-icon-set="tarnwick" className={className}>
    <circle cx="172" cy="16" r="13" opacity={0.55} />
    <path d="M176 84l-40-42 12-10 22 20 14-10 56 42z" opacity={0.25} />
    <path d="M0 84l46-38 14 9L104 8l72 76z" opacity={0.45} />
    <path d="M104 8l72 76h-66l12-22-20-18 8-16zM46 46l30 38H44l8-16z" />
  </svg>
);

export const Logo = icon('M0 17L7 4l7 13z', 'M7 17l6.5-9.5L20 17z' + disc(15, 3.5, 2.2));
