import type { DrawnRows } from './list-state';
import { offsetIn } from './reading-anchor';

/** The most of the viewport that a question takes. A longer one starts above the top. */
const QUESTION_SHARE = 0.5;

function rowsIn(content: HTMLElement): HTMLElement[] {
  const rows = [...content.querySelectorAll<HTMLElement>('[data-confab-row]')];
  // A message may hold a list of its own.
  return rows.filter((row) => row.parentElement === rows[0]?.parentElement);
}

/** The scroll positions that put the question, or the message that was asked for, at the top. */
export function findRowPositions(viewport: HTMLElement, content: HTMLElement, rows: DrawnRows) {
  const rowAt = (index: number | undefined) => (index === undefined ? undefined : rowsIn(content)[index]);
  const [question, message] = [rowAt(rows.question), rowAt(rows.message)];

  /** As much space is left above a row as the first one has, and what the host reserves for a floating header. */
  const gap = () =>
    (parseFloat(getComputedStyle(content).paddingTop) || 0) +
    (parseFloat(getComputedStyle(viewport).scrollPaddingTop) || 0);
  const topOf = (row: HTMLElement) =>
    offsetIn(viewport, row.getBoundingClientRect().top) + viewport.scrollTop;

  return {
    message: () => (message ? Math.round(topOf(message) - gap()) : 0),
    question() {
      if (!question) return 0;
      const top = topOf(question);
      const showingReply = top + question.offsetHeight - viewport.clientHeight * QUESTION_SHARE;
      return Math.round(Math.max(0, top - gap(), showingReply));
    },
  };
}
