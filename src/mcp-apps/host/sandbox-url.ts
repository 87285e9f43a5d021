/** The sandbox's address, unless a page there would share an origin with the chat. */
export function checkSandboxUrl(given: string, page: Window): URL {
  const url = new URL(given, page.document.baseURI);
  // A page at about:, blob: or javascript: takes its parent's origin. One at data: gets an origin of its own.
  if (!['https:', 'http:', 'data:'].includes(url.protocol))
    throw new Error(`\`sandboxUrl\` starts with "${url.protocol}". Give it an https address.`);
  if (url.origin === page.origin)
    throw new Error(
      `\`sandboxUrl\` is on the page's own origin, ${url.origin}. Serve sandbox.html from another, so that a view stays apart from your users' data.`,
    );
  return url;
}
