'use client';
import { useContext, type ReactElement, type ReactNode } from 'react';
import { findNumberMarkers } from '../../core/citations/number-markers';
import { resolve } from '../../core/citations/references';
import { CitationsContext } from './context';
import { hasToken, TOKEN } from './token';

/** `[1]` or `[1, 2]`. It stays text unless each of its numbers has a source. */
function NumberMarker({ text, numbers }: { text: string; numbers: number[] }) {
  const { sources, View } = useContext(CitationsContext)!;
  if (numbers.some((number) => number > sources.length)) return text;
  return numbers.map((number, index) => <View key={index} source={sources[number - 1]!} number={number} />);
}

/** With no source it is nothing, and `space` is only kept to part two words. */
function TokenMarker({ index, space, partsWords }: { index: number; space: string; partsWords: boolean }) {
  const { sources, marks, View } = useContext(CitationsContext)!;
  const cited = resolve(marks[index] ?? [], sources);
  return (
    <>
      {(cited.length > 0 || partsWords) && space}
      {cited.map((each) => (
        <View key={each.number} {...each} />
      ))}
    </>
  );
}

/** Makes a function that splits a text at its markers. A marker that it has seen gives the same element again. */
export function createMarkerSplitter() {
  const elements = new Map<string, ReactElement>();

  function reuse(key: string, create: (key: string) => ReactElement) {
    if (!elements.has(key)) elements.set(key, create(key));
    return elements.get(key);
  }

  /** `place` tells the text from its siblings. */
  return (text: string, place: number): ReactNode[] | string => {
    if (!text.includes('[') && !hasToken(text)) return text;
    const numbers = findNumberMarkers(text).map(({ start, ...props }) => ({
      start,
      end: start + props.text.length,
      element: reuse(`${place} ${start} ${props.text}`, (key) => <NumberMarker key={key} {...props} />),
    }));
    const tokens = Array.from(text.matchAll(TOKEN), ({ 0: token, 1: space = '', 2: index, index: start }) => {
      const end = start + token.length;
      // At the end of a text, what follows may be an element.
      const partsWords = !/[\s\p{P}]/u.test(text.charAt(end));
      const element = reuse(`${place} ${start} ${index} ${space}${partsWords}`, (key) => (
        <TokenMarker key={key} index={Number(index)} {...{ space, partsWords }} />
      ));
      return { start, end, element };
    });

    const pieces: ReactNode[] = [];
    let at = 0;
    for (const { start, end, element } of [...numbers, ...tokens].sort((a, b) => a.start - b.start)) {
      if (start > at) pieces.push(text.slice(at, start));
      pieces.push(element);
      at = end;
    }
    return at ? pieces.concat(text.slice(at) || []) : text;
  };
}
