export type SpeechEnd = 'done' | 'failed';

/** Some voices stop part-way through a long text, so each sentence is spoken by itself. */
function toSentences(text: string): string[] {
  const pieces = Intl.Segmenter
    ? Array.from(
        new Intl.Segmenter(undefined, { granularity: 'sentence' }).segment(text),
        (each) => each.segment,
      )
    : text.split('\n');
  return pieces.map((piece) => piece.replace(/\t/g, ', ').trim()).filter(Boolean);
}

/** A page has one voice, so a reply that starts to speak ends the one before it. */
let stopCurrent: (() => void) | undefined;

/** Speaks `text`, and returns the way to stop. `onEnd` is called once, however the speech ends. */
export function speak(owner: typeof window, text: string, lang: string, onEnd: (end: SpeechEnd) => void) {
  const { speechSynthesis: synthesis, SpeechSynthesisUtterance: Utterance } = owner;
  const sentences = toSentences(text);
  // Kept, since a browser may collect an utterance that nothing refers to before it reports its end.
  let utterance: SpeechSynthesisUtterance | undefined;

  function finish(end: SpeechEnd) {
    if (stopCurrent !== stop) return;
    stopCurrent = undefined;
    owner.removeEventListener('pagehide', stop);
    onEnd(end);
  }

  function stop() {
    if (stopCurrent !== stop) return;
    finish('done');
    synthesis.cancel();
  }

  function speakNext() {
    const sentence = sentences.shift();
    if (stopCurrent !== stop || sentence === undefined) return finish('done');
    utterance = new Utterance(sentence);
    utterance.lang = lang;
    utterance.onend = speakNext;
    utterance.onerror = ({ error }) =>
      finish(['canceled', 'interrupted'].includes(error) ? 'done' : 'failed');
    synthesis.speak(utterance);
  }

  stopCurrent?.();
  stopCurrent = stop;
  owner.addEventListener('pagehide', stop);
  speakNext();
  return stop;
}
