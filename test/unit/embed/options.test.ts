import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import { parseOptions } from '../../../src/embed/options/parse-options';
import { refusePrivateAddresses } from '../../../src/embed/options/private-addresses';
import { validateOptions } from '../../../src/embed/options/validate-options';

const PUBLIC_PAGE = 'https://shop.example.com/help';

const log = vi.fn();
beforeEach(() => void log.mockClear());
afterEach(() => void vi.unstubAllGlobals());

const parse = (options) => parseOptions({ endpoint: '/chat', ...options }, log);

/** Why a chat would not start on these options, if it would not. */
function problemWith(given, page = PUBLIC_PAGE, baseURI = page) {
  vi.stubGlobal('location', { href: page });
  vi.stubGlobal('document', { baseURI });
  const options = parse(given);
  try {
    return validateOptions(options) ?? refusePrivateAddresses(options);
  } catch (error) {
    return error.message;
  }
}

// The validator only reads the text of an address. Nothing here makes a request.
describe('the address of an endpoint', () => {
  const PRIVATE =
    `localhost LOCALHOST. app.localhost intranet printer.local db.internal 127.0.0.1 127.1 2130706433
    0x7f.0.0.1 0177.0.0.1 ①②⑦.0.0.1 0.0.0.0 10.1.2.3 172.16.0.1 172.31.255.255 192.168.1.1 169.254.1.1 100.64.0.1
    [::1] [::] [0:0:0:0:0:0:0:1] [::ffff:10.0.0.1] [fd12:3456::1] [fe80::1] [64:ff9b::10.0.0.1]`.split(/\s+/);
  const PUBLIC =
    'api.example.com 10.example.com localhost.example.com 172.32.0.1 100.128.0.1 203.0.113.5 [2001:db8::1]'.split(
      ' ',
    );

  test.each(PRIVATE)('%s is refused from a public page, unless allowed', (host) => {
    expect(problemWith({ endpoint: `http://${host}:8080/chat` })).toMatch(
      /private address.*allow-private-endpoint/,
    );
    expect(problemWith({ endpoint: `//${host}/chat` })).toMatch(/private address/);
    expect(problemWith({ endpoint: `http://${host}/chat`, allowPrivateEndpoint: true })).toBeUndefined();
    expect(problemWith({ endpoint: `http://${host}/chat` }, 'http://localhost:3000/')).toBeUndefined();
  });

  test.each([...PUBLIC.map((host) => `https://${host}/chat`), '/api/chat', 'chat?to=a@b.c'])(
    '%s is taken',
    (address) => {
      expect(problemWith({ endpoint: address })).toBeUndefined();
    },
  );

  test.each([
    'javascript:alert(1)',
    'data:text/plain,a',
    'ftp://example.com',
    'ws://example.com',
    'http://',
    'localhost:3000',
  ])('%s is not http(s)', (address) =>
    expect(problemWith({ endpoint: address, allowPrivateEndpoint: true })).toMatch(/http\(s\)/),
  );

  test.each(['https://a:b@example.com', 'https://a@example.com', 'https://:b@example.com'])(
    '%s holds credentials',
    (address) => {
      expect(problemWith({ endpoint: address, allowPrivateEndpoint: true })).toMatch(
        /no user name or password/,
      );
    },
  );

  test('a path is judged by where the base element sends it', () => {
    expect(problemWith({ endpoint: '/chat' }, PUBLIC_PAGE, 'http://10.0.0.1/')).toMatch(/private address/);
  });
});

describe('options', () => {
  test.each([
    [{ consent: 'v2', privacyUrl: '/p' }, { consent: { version: 'v2', privacyUrl: '/p' } }],
    [{ consent: '' }, { consent: { version: '1' } }],
    [
      { consent: 'false', identity: 'false' },
      { consent: false, identity: false },
    ],
    [{ identity: ' name,phone ' }, { identity: { fields: ['name', 'phone'] } }],
    [{ identity: '{"user":{"id":"7"}}' }, { identity: { user: { id: '7' } } }],
    [{ suggestions: 'A, b | C |' }, { suggestions: ['A, b', 'C'] }],
    [
      { suggestions: '["A|B"]', history: '', timeout: '1000' },
      { suggestions: ['A|B'], history: true, timeout: 1000 },
    ],
  ])('%j is read', (given, expected) => {
    expect(parse(given)).toMatchObject(expected);
    expect(log).not.toHaveBeenCalled();
  });

  test('a gate that is misspelt stays shut, and "false" allows nothing', () => {
    expect(parse({ consent: '{', identity: 'nme' })).toMatchObject({
      consent: { version: '1' },
      identity: true,
    });
    expect(problemWith({ endpoint: 'http://10.0.0.1/', allowPrivateEndpoint: 'false' })).toMatch(/private/);
  });

  test.each([
    [{ sessionUrl: 'http://10.0.0.1/' }, 'session-url'],
    [{ frameUrl: 'javascript:1' }, 'frame-url'],
    [{ attachments: '{"upload":"http://10.0.0.1/"}' }, 'upload'],
    [{ identity: { verify: { sendUrl: '/send', verifyUrl: 'http://10.0.0.1/' } } }, 'verify-url'],
  ])('every address is checked: %j', (given, name) => {
    expect(problemWith(given)).toMatch(new RegExp(`^${name} `));
  });
});
