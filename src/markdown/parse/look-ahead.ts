import type { Code, Effects, State } from 'micromark-util-types';

/** The character behind one of micromark's codes, which are negative for line endings and tabs. */
export const toCharacter = (code: number) => (code < -2 ? '\n' : code < 0 ? ' ' : String.fromCharCode(code));

/** Reads on until `shouldStop` or the end of the input, consumes nothing, and hands the text to `then`. */
export function lookAhead(
  effects: Effects,
  shouldStop: (character: string, before: string) => boolean,
  then: (text: string) => State,
): State {
  let text = '';
  const tokenize = (_: Effects, done: State): State => {
    effects.enter('data');
    return function read(code: Code) {
      if (code === null || (text && shouldStop(toCharacter(code), text))) {
        effects.exit('data');
        return done(code);
      }
      text += toCharacter(code);
      effects.consume(code);
      return read;
    };
  };
  return effects.check({ tokenize, partial: true }, (code) => then(text)(code));
}

/** Consumes `length` characters of one line. */
export function take(effects: Effects, length: number, then: State): State {
  return function next(code: Code) {
    if (length-- === 0) return then(code);
    effects.consume(code);
    return next;
  };
}
