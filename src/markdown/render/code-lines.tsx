import type { ReactNode } from 'react';
import { part } from '../../react/styling/use-slots';
import type { CodeToken, LineHighlighter } from '../options';
import { extendsText, lineEnd } from '../stream/source';

/** Lines in a run and runs in a section. Each is a block, so that layout redoes only the last. */
const RUN_LINES = 8;
const SECTION_RUNS = 6;

const block = (key: number, children: ReactNode[]) => (
  <span key={key} {...part('cf:block')}>
    {children}
  </span>
);

const section = (key: number, runs: ReactNode[]) => (
  <span key={key} data-group="" {...part()}>
    {runs}
  </span>
);

function addTokens(run: ReactNode[], tokens: readonly CodeToken[]) {
  for (const [text, kind] of tokens) {
    const last = run.at(-1);
    if (kind) {
      run.push(
        <span key={run.length} data-confab="" data-syntax={kind}>
          {text}
        </span>,
      );
    } else if (typeof last === 'string') run[run.length - 1] = last + text;
    else run.push(text);
  }
}

const noLines = () => ({
  /** The finished lines, and the highlighter's state after them. */
  text: '',
  state: '',
  count: 0,
  sections: [] as ReactNode[],
  runs: [] as ReactNode[],
  run: [] as ReactNode[],
});

/** Makes a function from growing code to its lines. A finished line is coloured once. */
export function createCodeLines(highlighter?: LineHighlighter) {
  const colour: LineHighlighter = highlighter ?? ((line) => ({ tokens: [[line]], state: '' }));
  let done = noLines();

  return (source: string): ReactNode[] => {
    if (!extendsText(source, done.text)) done = noLines();
    let start = done.text.length;
    for (let end; (end = lineEnd(source, start)) < source.length; start = end + 1) {
      const { tokens, state } = colour(source.slice(start, end + 1), done.state);
      addTokens(done.run, tokens);
      done.state = state;
      if (++done.count % RUN_LINES) continue;
      done.runs.push(block(done.runs.length, done.run));
      done.run = [];
      if (done.runs.length < SECTION_RUNS) continue;
      done.sections.push(section(done.sections.length, done.runs));
      done.runs = [];
    }
    done.text = source.slice(0, start);

    const run = [...done.run];
    if (start < source.length) addTokens(run, colour(source.slice(start), done.state).tokens);
    return [...done.sections, section(done.sections.length, [...done.runs, block(done.runs.length, run)])];
  };
}
