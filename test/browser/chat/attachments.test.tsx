import { openai } from 'confab-ui/backends';
import { expect, onTestFinished, test, vi } from 'vitest';
import { page, userEvent } from 'vitest/browser';
import { nextFrame } from '../../support/input';
import { button, input, showChat, slot, slots } from './support';

const fileOf = (name, type = '', size = 3) => new File([new Uint8Array(size)], name, { type });

function transferOf(files, texts = {}) {
  const transfer = new DataTransfer();
  files.forEach((file) => transfer.items.add(file));
  Object.entries(texts).forEach(([type, text]) => transfer.setData(type, text));
  return transfer;
}

const init = { bubbles: true, cancelable: true };
const drop = (...files) =>
  slot('viewport').dispatchEvent(new DragEvent('drop', { ...init, dataTransfer: transferOf(files) }));
const paste = (files, texts) =>
  slot('input').dispatchEvent(
    new ClipboardEvent('paste', { ...init, clipboardData: transferOf(files, texts) }),
  );
const ready = () =>
  slots('attachment')
    .filter(({ dataset }) => dataset.state === 'ready')
    .map((chip) => chip.querySelector('bdi').textContent);

async function showWith(attachments = true, props = {}) {
  const world = await showChat({ attachments, ...props });
  await expect.element(button('Attach files')).toBeVisible();
  await nextFrame();
  return world;
}

test('dropped and pasted files go inline, with no text needed, whatever their type or name', async () => {
  const { backend } = await showWith({ accept: 'image/*, .Md' });
  drop(fileOf('صورة.PNG'));
  await expect.poll(ready).toHaveLength(1);
  paste([fileOf('NOTES.MD')]);
  await expect.poll(ready).toEqual(['صورة.PNG', 'NOTES.MD']);
  await button('Send').click();
  expect((await backend.nextCall()).messages[0].parts).toMatchObject([
    { type: 'file', name: 'صورة.PNG', mimeType: 'image/png', size: 3, url: 'data:image/png;base64,AAAA' },
    { type: 'file', name: 'NOTES.MD', mimeType: 'text/markdown' },
  ]);
});

test('each refusal names the file and the cause, and the rest are taken', async () => {
  await showWith({ accept: '.pdf', maxFiles: 2 });
  drop(
    fileOf('a.pdf'),
    fileOf('run.exe'),
    fileOf('big.pdf', '', 25_000_001),
    fileOf('none.pdf', '', 0),
    fileOf('b.pdf'),
    fileOf('c.pdf'),
  );
  await expect.poll(ready).toEqual(['a.pdf', 'b.pdf']);
  expect(
    slot('composerError')
      .innerText.replace(/[\u2066-\u2069]/g, '')
      .split(/\n+/),
  ).toEqual([
    'run.exe is not an accepted type. Use: .pdf.',
    'big.pdf is 25.1 MB, and the limit is 25 MB.',
    'none.pdf is empty, or is a folder.',
    'c.pdf was not added. A message can have 2 files.',
  ]);
});

const linesOf = (element) => element?.innerText.replace(/[\u2066-\u2069]/g, '').split(/\n+/);
const blobOf = async ({ url }) => (await fetch(url)).blob();

async function sentFiles(backend) {
  await button('Send').click();
  return (await backend.nextCall()).messages[0].parts;
}

/** A JPEG that is red on the left and blue on the right, with an EXIF orientation, and padded to `size`. */
async function photoOf(name, { width, height, orientation = 1, size = 0, isNoisy = false }) {
  const canvas = new OffscreenCanvas(width, height);
  const pen = canvas.getContext('2d');
  ['red', 'blue'].forEach((colour, half) => {
    pen.fillStyle = colour;
    pen.fillRect((half * width) / 2, 0, width / 2, height);
  });
  if (isNoisy) {
    const noise = pen.createImageData(width, height);
    let seed = 1;
    const pixels = new Uint32Array(noise.data.buffer);
    pixels.set(pixels.map(() => ((seed = Math.imul(seed, 1664525) + 1013904223) >>> 8) | 0xff000000));
    pen.putImageData(noise, 0, 0);
  }
  const jpeg = await canvas.convertToBlob({ type: 'image/jpeg', quality: 1 });
  const exif = `ffd8ffe100224578696600004d4d002a000000080001011200030000000100${orientation.toString(16).padStart(2, '0')}000000000000`;
  const head = Uint8Array.from(exif.match(/../g), (byte) => parseInt(byte, 16));
  const padding = new Uint8Array(Math.max(0, size - jpeg.size));
  return new File([head, jpeg.slice(2), padding], name, { type: 'image/jpeg' });
}

test('a large photo is scaled down and stays upright, and a small one is left as it is', async () => {
  const { backend } = await showWith();
  const small = await photoOf('small.jpg', { width: 40, height: 30 });
  drop(await photoOf('large.jpg', { width: 2400, height: 1800, orientation: 6, size: 11e6 }), small);
  await expect.poll(ready).toHaveLength(2);
  const [large, kept] = await Promise.all((await sentFiles(backend)).map(blobOf));
  const image = await createImageBitmap(large);
  const pen = new OffscreenCanvas(1, 1).getContext('2d');
  pen.drawImage(image, -image.width + 9, -9);
  expect([image.width, image.height, pen.getImageData(0, 0, 1, 1).data[0] > 200]).toEqual([1536, 2048, true]);
  expect(large.size).toBeLessThan(900_000);
  expect(await kept.text()).toBe(await small.text());
});

test('photos share the room that other files leave', async () => {
  const { backend } = await showWith();
  const photo = await photoOf('a.jpg', { width: 600, height: 600, isNoisy: true });
  drop(photo, photo, photo, fileOf('a.bin', '', 2_300_000));
  await expect.poll(ready).toHaveLength(4);
  expect((await sentFiles(backend)).reduce((sum, { size }) => sum + size, 0)).toBeLessThanOrEqual(2_700_000);
});

test('what cannot fit inline is refused as it is attached, and does not hold the message back', async () => {
  const { backend } = await showWith();
  drop(
    fileOf('a.pdf', '', 2e6),
    fileOf('b.pdf', '', 1e6),
    fileOf('c.pdf', '', 3e6),
    fileOf('d.heic', '', 4e6),
  );
  await expect
    .poll(() => linesOf(slot('composerError')))
    .toEqual([
      'b.pdf was not added. The files in a message can total 2.7 MB. Send it in another message.',
      'c.pdf is 3 MB, and the limit is 2.7 MB.',
      'd.heic is 4 MB, and the limit is 2.7 MB.',
    ]);
  expect(await sentFiles(backend)).toMatchObject([{ name: 'a.pdf' }]);
  expect(slot('composerError')).toBeNull();
});

test.each([{ maxSize: 3e6 }, { upload: async () => ({ id: 'f1' }) }])(
  '%o lifts the inline limit',
  async (options) => {
    await showWith(options);
    drop(fileOf('c.pdf', '', 3e6));
    await expect.poll(ready).toEqual(['c.pdf']);
  },
);

test('text goes inline as UTF-8, a guess is shown, and a PDF is left as it is', async () => {
  const { backend } = await showWith();
  const latin1 = (text, name) => new File([Uint8Array.from(text, (letter) => letter.charCodeAt(0))], name);
  drop(latin1('Zoë,Köln', 'a.csv'), latin1('%PDF-1.7 âãÏÓ', 'a.pdf'));
  await expect.poll(ready).toHaveLength(2);
  await expect.element(page.getByText(/a\.csv.* was read like this: “.Zoë,Köln.”/)).toBeVisible();
  const [table, pdf] = await Promise.all((await sentFiles(backend)).map(blobOf));
  expect([await table.text(), pdf.size]).toEqual(['Zoë,Köln', 13]);
});

test('the user is told what the model will not get, as it is attached and on the reply', async () => {
  const answer =
    'data: {"choices":[{"delta":{"content":"Seen"},"finish_reason":"stop"}]}\n\ndata: [DONE]\n\n';
  const sendMessage = openai({ url: '/model', model: 'm', fetch: async () => new Response(answer) });
  await showWith(true, { sendMessage });
  drop(
    fileOf('a.heic'),
    fileOf('b.docx'),
    new File(['x'.repeat(200_001)], 'c.log'),
    new File(['x'], 'd.txt'),
  );
  const told = [
    'The assistant can’t read a.heic. Save it as plain text, CSV or JPEG, and attach that.',
    'The assistant can’t read b.docx. Save it as plain text, CSV or JPEG, and attach that.',
    'c.log is too long, so the assistant gets only its start. Attach the part that matters.',
  ];
  await expect.poll(ready).toHaveLength(4);
  expect([...slot('composer').querySelectorAll('[role=alert]')].flatMap(linesOf)).toEqual(told);
  await button('Send').click();
  await expect.poll(() => linesOf(slot('messageStatus'))).toEqual(told);
});

test('a dropped folder is called one, and the files beside it are taken', async () => {
  await showWith();
  // A script cannot put a folder in a drag.
  const entries = vi
    .spyOn(DataTransferItem.prototype, 'webkitGetAsEntry')
    .mockReturnValueOnce({ isDirectory: true });
  onTestFinished(() => entries.mockRestore());
  drop(fileOf('Photos', '', 4096), fileOf('a.pdf'));
  await expect.poll(ready).toEqual(['a.pdf']);
  expect(linesOf(slot('composerError'))).toEqual(['Photos is a folder. Attach the files in it.']);
});

test('text copied with a picture of itself is pasted as text', async () => {
  await showWith();
  expect(
    paste([fileOf('image.png', 'image/png')], { 'text/plain': 'A1', 'text/html': '<table></table>' }),
  ).toBe(true);
  await nextFrame();
  expect(slots('attachment')).toEqual([]);
});

test('an SVG or a page never runs, and never gets an address of our origin', async () => {
  const addresses = vi.spyOn(URL, 'createObjectURL');
  onTestFinished(() => addresses.mockRestore());
  await showWith();
  const script = '<script>top.document.title = document.title = "ran"</script>';
  drop(
    new File([`<svg xmlns="http://www.w3.org/2000/svg" width="9" height="9">${script}</svg>`], 'a.svg'),
    new File([script], 'b.html'),
  );
  await expect.poll(ready).toHaveLength(2);
  await button('Send').click();
  await slot('image').decode();
  expect([
    document.title,
    addresses.mock.calls,
    slot('messages').querySelector('a, iframe, object, embed'),
  ]).toEqual([expect.not.stringMatching('ran'), [], null]);
});

test('an image that a reply names is not fetched', async () => {
  await showChat({
    initialMessages: [
      {
        role: 'assistant',
        parts: [{ type: 'file', mimeType: 'image/png', url: `${location.origin}/leak.png` }],
      },
    ],
  });
  expect([slot('messages').querySelector('img'), slot('file').hasAttribute('download')]).toEqual([
    null,
    true,
  ]);
});

test('a file uploaded elsewhere goes by its id, and a change of user drops what was attached', async () => {
  const { backend, rerender } = await showWith(
    { defaultFiles: [{ id: 'f1' }] },
    { identity: { user: { id: 'first' } } },
  );
  await button('Send').click();
  expect((await backend.nextCall()).messages[0].parts).toEqual([{ type: 'file', id: 'f1' }]);
  drop(fileOf('private.txt'));
  await expect.poll(ready).toHaveLength(1);
  await rerender({ identity: { user: { id: 'second' } } });
  expect(document.body.textContent).not.toContain('private');
});

/** The test browser has no speech service, so this stands in for one. */
function stubSpeech() {
  const sessions = [];
  class Recognition {
    start = () => sessions.push(this);
    stop = () => this.onend();
    abort = vi.fn(() => this.onend());
    hear = (...phrases) => this.onresult({ results: phrases.map((transcript) => [{ transcript }]) });
  }
  vi.stubGlobal('SpeechRecognition', Recognition);
  onTestFinished(() => vi.unstubAllGlobals());
  return sessions;
}

test('dictation adds to the draft in the chat’s language, and stops when the message is sent', async () => {
  const sessions = stubSpeech();
  await showChat({ dictation: true, locale: 'en-GB' });
  await input().fill('Please');
  await button('Dictate').click();
  sessions[0].hear('were');
  sessions[0].hear('where is', 'my order');
  expect([slot('input').value, sessions[0].lang]).toEqual(['Please where is my order', 'en-GB']);
  await input().click();
  await userEvent.keyboard('{Enter}');
  await expect.element(button('Dictate')).toHaveAttribute('aria-pressed', 'false');
  expect(sessions[0].abort).toHaveBeenCalled();
});

test('a blocked microphone says how to allow it', async () => {
  const sessions = stubSpeech();
  await showChat({ dictation: true });
  await button('Dictate').click();
  sessions[0].onerror({ error: 'not-allowed' });
  await expect.element(page.getByRole('alert')).toHaveTextContent('Allow the microphone');
});

test('a browser with no recognition shows no button', async () => {
  stubSpeech();
  const { rerender } = await showChat({ dictation: true });
  // The button loads late, so its absence proves nothing until it has been seen.
  await expect.element(button('Dictate')).toBeVisible();
  vi.stubGlobal('SpeechRecognition', undefined);
  vi.stubGlobal('webkitSpeechRecognition', undefined);
  await rerender({ dictation: false });
  await rerender({ dictation: true });
  expect(slot('dictationButton')).toBeNull();
});
