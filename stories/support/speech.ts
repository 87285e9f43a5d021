/** Replaces the browser's voice with a silent one. Each sentence lasts until `finishSentence` or `fail`. */
export function silentVoice() {
  const spoken: SpeechSynthesisUtterance[] = [];
  let current: SpeechSynthesisUtterance | undefined;
  function end(type: 'end' | 'error', error?: string) {
    const utterance = current;
    current = undefined;
    utterance?.dispatchEvent(Object.assign(new Event(type), { error }));
  }
  Object.assign(speechSynthesis, {
    speak: (utterance: SpeechSynthesisUtterance) => spoken.push((current = utterance)),
    cancel: () => end('error', 'interrupted'),
  });
  return {
    spoken,
    isSpeaking: () => current !== undefined,
    finishSentence: () => end('end'),
    fail: () => end('error', 'synthesis-failed'),
    restore() {
      for (const name of ['speak', 'cancel']) Reflect.deleteProperty(speechSynthesis, name);
    },
  };
}
