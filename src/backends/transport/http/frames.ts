import { createParser } from 'eventsource-parser';
import { warn } from '../../../core/dev';
import { isObject, parseJson } from '../../shared/json';
import { badResponse, cutOff, excerpt, reportedError } from './errors';

export const MAX_FRAME_LENGTH = 8_000_000;

/** One server-sent event, or one line. */
export interface Frame {
  data: string;
  event?: string;
  /** The stream ended before this frame's terminator, so it may be only part of one. */
  unterminated?: boolean;
}

function checkLength(length: number): void {
  if (length <= MAX_FRAME_LENGTH) return;
  throw badResponse(
    `The server sent a line or event of more than ${MAX_FRAME_LENGTH} characters. Send it in smaller pieces.`,
  );
}

/** `fix` ends the error for a body that has no events. */
export async function* sseFrames(
  pieces: AsyncIterable<string>,
  fix = 'Check that the endpoint streams, and that it speaks the protocol you chose.',
): AsyncGenerator<Frame> {
  const ready: Frame[] = [];
  let head = '';
  let sawEvent = false;
  let overflowed = false;
  const parser = createParser({
    maxBufferSize: MAX_FRAME_LENGTH,
    onEvent(event) {
      sawEvent = true;
      ready.push(event);
    },
    onError({ type, line }) {
      overflowed ||= type === 'max-buffer-size-exceeded';
      if (type === 'unknown-field' && sawEvent)
        warn(
          `Skipped "${excerpt(line ?? '')}" in an event stream. Start each line with "data: ", or send JSON.`,
        );
    },
  });
  for await (const piece of pieces) {
    if (!sawEvent && head.length < 16_000) head += piece;
    parser.feed(piece);
    yield* ready.splice(0);
    if (overflowed) checkLength(Infinity);
  }
  parser.feed('\n\n');
  for (const frame of ready) yield { ...frame, unterminated: true };

  if (sawEvent || /^\s*(:|event:|id:|retry:|$)/.test(head)) return;
  const body = parseJson(head);
  if (isObject(body) && body.error) throw reportedError(body.error);
  throw badResponse(`Expected server-sent events, but got: ${excerpt(head.trim())}\n${fix}`);
}

export async function* lineFrames(pieces: AsyncIterable<string>): AsyncGenerator<Frame> {
  let rest = '';
  for await (const piece of pieces) {
    const lines = piece.split('\n');
    lines[0] = rest + lines[0];
    rest = lines.pop() ?? '';
    for (const line of lines) if (line.trim()) yield { data: line.trim() };
    checkLength(rest.length);
  }
  if (rest.trim()) yield { data: rest.trim(), unterminated: true };
}

export async function readWhole(pieces: AsyncIterable<string>): Promise<string> {
  let text = '';
  for await (const piece of pieces) checkLength((text += piece).length);
  return text;
}

export function parseFrame({ data, unterminated }: Frame): unknown {
  const value = parseJson(data);
  if (value !== undefined) return value;
  if (unterminated && /^\s*[[{"]/.test(data)) throw cutOff('The stream ended in the middle of an event');
  throw badResponse(`Expected JSON, but got: ${excerpt(data)}\nCheck that this is the endpoint's adapter.`);
}

export const isDone = (frame: Frame) => frame.data.trim() === '[DONE]';

/** The JSON objects in a stream. A closing `[DONE]` comes as `{ type: '[DONE]' }`, and ends it. */
export async function* jsonEvents<Event>(frames: AsyncIterable<Frame>): AsyncGenerator<Event> {
  for await (const frame of frames) {
    if (isDone(frame)) {
      yield { type: '[DONE]' } as Event;
      return;
    }
    if (frame.event === 'error') {
      const failure = parseJson(frame.data) ?? frame.data;
      throw reportedError((isObject(failure) && failure.error) || failure);
    }
    if (!frame.data.trim() || frame.event === 'ping') continue;
    const event = parseFrame(frame);
    if (isObject(event)) yield event as Event;
  }
}
