// The markup that models are trained to cite with. A provider should take it out, and often does not.
import type { Reference } from './references';

const MARKERS = [
  // OpenAI's file search and gpt-oss: 【4:0†policy.pdf】.
  /【(?:[\w:.-]{1,40}†[^【】\n]{0,300}|turn\d+[a-z]+\d+|oaicite:\d+)】/,
  // OpenAI's citation format: `cite` and the sources' ids, between private-use characters.
  /\ue200\w+\ue202[^\ue200\ue201\n]*\ue201/,
  // DeepSeek and Gemini.
  /\[cit(?:ation|e): ?\d+(?:, ?\d+)*\](?!\()|\[cite_start\]/,
  // ChatGPT.
  /:contentReference\[oaicite:\d+\]\{index=\d+\}/,
];

export const RAW_MARKER = new RegExp(MARKERS.map(({ source }) => source).join('|'), 'g');

/** An end that can only be part of a marker, as a reply that was stopped may have. */
const CUT_MARKER =
  /(?:【[\w:.-]+†[^】\n]*|【\d+:\d*|\ue200\w*(?:\ue202[^\ue201\n]*)?|\[cit(?:ation|e):[\d, ]*|:contentReference\[[\w:]*(?:\](?:\{[\w=]*)?)?)$/;
/** An end that the next characters may make one. */
const POSSIBLE_MARKER = /(?:【[\w:.-]{0,40}|\[c(?:it?|it[ae][a-z_]*)?|:c[a-zR]{0,15})$/;
const LONGEST_MARKER = 400;

/** Far quicker than the search itself, which most texts never need. */
export const mayHaveRawMarker = (text: string) =>
  ['【', '\ue200', '[cit', ':contentReference'].some((start) => text.includes(start));

export function withoutOpenMarker(text: string, streaming: boolean): string {
  const end = text.slice(-LONGEST_MARKER);
  const open = CUT_MARKER.exec(end) ?? (streaming ? POSSIBLE_MARKER.exec(end) : null);
  return open ? text.slice(0, -open[0].length) : text;
}

/** For text that is not read as Markdown. */
export function withoutRawMarkers(given: string, streaming = false): string {
  const text = withoutOpenMarker(given, streaming);
  return mayHaveRawMarker(text) ? text.replace(RAW_MARKER, '') : text;
}

export function referencesIn(marker: string): Reference[] {
  const fields = marker.slice(1, -1).split(/[†\ue202]/);
  // The number before a dagger counts the provider's own results, and not the reply's sources.
  if (marker[0] === '【') return [{ names: [marker, ...fields] }];
  if (marker[0] === '\ue200') return fields.slice(1).map((id) => ({ names: [id] }));
  return marker[0] === '[' ? (marker.match(/\d+/g) ?? []).map((digits) => ({ number: Number(digits) })) : [];
}
