type Sanitizing = HTMLElement & { setHTML?: (html: string) => void };

/** The original writes to `innerHTML`, which Trusted Types refuse. These two parsers know the same names. */
function parse(html: string): string {
  const element: Sanitizing = document.createElement('i');
  element.setHTML?.(html);
  return (element.setHTML ? element : new VTTCue(0, 1, html).getCueAsHTML()).textContent;
}

export function decodeNamedCharacterReference(name: string): string | false {
  const character = parse(`&${name};`);
  // An unknown name is left as it is, and `&notit;` is read as far as `&not`.
  return (name === 'semi' || !character.endsWith(';')) && character;
}
