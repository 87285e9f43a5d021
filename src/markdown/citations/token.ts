// A token stands in the Markdown for a mark that the text does not spell as `[1]`. It means nothing to the
// parser, and starts with punctuation so that a closing `**` before it still closes.

export const toToken = (index: number) => `⁅\u2063${index}⁆`;

export const hasToken = (text: string) => text.includes('⁅');

/** With the space before it, which goes if the mark has no source. */
export const TOKEN = /( ?)⁅\u2063(\d+)⁆/g;

export const withoutTokens = (text: string) => (hasToken(text) ? text.replace(TOKEN, '') : text);
