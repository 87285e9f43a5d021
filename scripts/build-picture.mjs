// Arranges three of the Showcase's baselines as the README's picture.
import { fileURLToPath } from 'node:url';
import sharp from 'sharp';

const fromRoot = (path) => fileURLToPath(new URL(`../${path}`, import.meta.url));

const PICTURE = { width: 2470, height: 880, channels: 3, background: '#e4e2dd' };
/** Back to front. `crop` is the chat's box in its baseline, and `at` its corner in the picture. */
const CHATS = [
  { name: 'assistant--conversation.light', crop: [0, 0, 1276, 800], at: [40, 40], radius: 14 },
  { name: 'console--incident.dark', crop: [16, 16, 832, 724], at: [1598, 78], radius: 10 },
  { name: 'messenger--conversation.light', crop: [612, 16, 392, 664], at: [1176, 108], radius: 26 },
];

const svg = ({ width, height }, content) =>
  Buffer.from(`<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}">${content}</svg>`);

async function layersOf({ name, crop: [left, top, width, height], at: [x, y], radius }) {
  const box = `width="${width}" height="${height}" rx="${radius}"`;
  const chat = await sharp(fromRoot(`test/visual/showcase-${name}.webp`))
    .extract({ left, top, width, height })
    .composite([{ input: svg({ width, height }, `<rect ${box}/>`), blend: 'dest-in' }])
    .png()
    .toBuffer();
  const shadow = svg(
    PICTURE,
    `<filter id="blur"><feGaussianBlur stdDeviation="10"/></filter>
     <rect x="${x}" y="${y + 6}" ${box} opacity="0.2" filter="url(#blur)"/>`,
  );
  return [{ input: shadow }, { input: chat, left: x, top: y }];
}

const layers = await Promise.all(CHATS.map(layersOf));
await sharp({ create: PICTURE })
  .composite(layers.flat())
  .png({ compressionLevel: 9 })
  .toFile(fromRoot('docs/images/showcase.png'));
