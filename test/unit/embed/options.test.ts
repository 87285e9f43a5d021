import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import { CHOICES } from '../../../src/embed/options/choices';
import { checkAddress } from '../../../src/embed/options/check-address';
import { passesQuickCheck } from '../../../src/embed/loader/quick-check';
import { validateOptions } from '../../../src/embed/options/validate-options';

const PUBLIC_PAGE = 'https://shop.example.com/help';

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
    expect(checkAddress(`http://${host}:8080/chat`, PUBLIC_PAGE)).toMatch(
      /private address.*allow-private-endpoint/,
    );
    expect(checkAddress(`//${host}/chat`, PUBLIC_PAGE)).toMatch(/private address/);
    expect(checkAddress(`http://${host}/chat`, PUBLIC_PAGE, true)).toBeUndefined();
    expect(checkAddress(`http://${host}/chat`, 'http://localhost:3000/')).toBeUndefined();
  });

  test.each([...PUBLIC.map((host) => `https://${host}/chat`), '/api/chat', 'chat?to=a@b.c'])(
    '%s is taken',
    (address) => {
      expect(checkAddress(address, PUBLIC_PAGE)).toBeUndefined();
    },
  );

  test.each([
    'javascript:alert(1)',
    'data:text/plain,a',
    'ftp://example.com',
    'ws://example.com',
    'http://',
    'localhost:3000',
  ])('%s is not http(s)', (address) => expect(checkAddress(address, PUBLIC_PAGE, true)).toMatch(/http\(s\)/));

  test.each(['https://a:b@example.com', 'https://a@example.com', 'https://:b@example.com'])(
    '%s holds credentials',
    (address) => {
      expect(checkAddress(address, PUBLIC_PAGE, true)).toMatch(/no user name or password/);
    },
  );

  test('a path is judged by where the base element sends it', () => {
    expect(checkAddress('/chat', PUBLIC_PAGE, false, 'http://10.0.0.1/')).toMatch(/private address/);
  });
});

describe('options', () => {
  beforeEach(() => {
    vi.stubGlobal('location', { href: PUBLIC_PAGE });
    vi.stubGlobal('document', { baseURI: PUBLIC_PAGE });
    vi.spyOn(console, 'error').mockImplementation(() => {});
  });
  afterEach(() => void vi.unstubAllGlobals().restoreAllMocks());
  const validate = (options) => validateOptions({ endpoint: '/chat', ...options }, new Set());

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
    expect(validate(given)).toMatchObject(expected);
    expect(console.error).not.toHaveBeenCalled();
  });

  test('a gate that is misspelt stays shut, and "false" allows nothing', () => {
    expect(validate({ consent: '{', identity: 'nme' })).toMatchObject({
      consent: { version: '1' },
      identity: true,
    });
    expect(() => validate({ endpoint: 'http://10.0.0.1/', allowPrivateEndpoint: 'false' })).toThrow(
      /private/,
    );
  });

  test.each([
    [{ sessionUrl: 'http://10.0.0.1/' }, 'session-url'],
    [{ frameUrl: 'javascript:1' }, 'frame-url'],
    [{ attachments: '{"upload":"http://10.0.0.1/"}' }, 'upload'],
    [{ identity: { verify: { sendUrl: '/send', verifyUrl: 'http://10.0.0.1/' } } }, 'verify-url'],
  ])('every address is checked: %j', (given, name) => {
    expect(() => validate(given)).toThrow(new RegExp(`^${name} `));
  });

  test('the loader’s quick look agrees with the choices', () => {
    for (const name of ['mode', 'position', 'theme', 'protocol']) {
      for (const choice of CHOICES[name]) {
        expect(
          [choice, `${choice}s`].map((value) => passesQuickCheck({ endpoint: '/a', [name]: value })),
        ).toEqual([true, false]);
      }
    }
    for (const endpoint of ['/a', 'a', 'http://localhost:3000', 'https://example.com/a?b=c@d'])
      expect(passesQuickCheck({ endpoint })).toBe(true);
  });
});
