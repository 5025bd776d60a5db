import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { browserAddress } from '../../src/state/links/address';

beforeEach(() => vi.useFakeTimers());
afterEach(() => vi.useRealTimers());

/** A window whose history throws as Safari's does: past `most` changes in 30 seconds. */
function strictWindow(most = 100) {
  const stash = new Map();
  const times = [];
  const browser = Object.assign(new EventTarget(), {
    refusals: 0,
    location: { href: 'https://lab.example/', hash: '' },
    sessionStorage: {
      getItem: (key) => stash.get(key) ?? null,
      setItem: (key, value) => stash.set(key, value),
      removeItem: (key) => stash.delete(key),
    },
    history: {
      state: null,
      replaceState(state, _, hash) {
        if (times.filter((time) => time > Date.now() - 30_000).length >= most) {
          browser.refusals++;
          throw new DOMException('Too many', 'SecurityError');
        }
        times.push(Date.now());
        [this.state, browser.location.hash] = [state, hash];
      },
    },
  });
  return browser;
}

function hurry(address) {
  for (let seed = 1; seed <= 5000; seed++) {
    address.replace({ hash: `#seed=${seed}`, memo: { seed } });
    vi.advanceTimersByTime(16);
  }
}

test("rapid changes stay within Safari's limit, and the last one arrives", () => {
  const browser = strictWindow();
  hurry(browserAddress(browser));
  vi.advanceTimersByTime(1000);
  expect([browser.refusals, browser.location.hash]).toEqual([0, '#seed=5000']);
});

test('where the browser refuses all the same, the change is made later', () => {
  const browser = strictWindow(5);
  hurry(browserAddress(browser));
  vi.advanceTimersByTime(31_000);
  expect([browser.refusals > 0, browser.location.hash]).toEqual([true, '#seed=5000']);
});

test('a change that is still waiting survives a reload, but does not overrule another address', () => {
  for (const [hash, expected] of [
    ['#seed=1', { hash: '#seed=1', memo: { step: 2 } }],
    ['#seed=9', { hash: '#seed=9', memo: { step: 1 } }],
  ]) {
    const browser = strictWindow();
    const address = browserAddress(browser);
    address.listen(() => {});
    for (const step of [1, 2]) address.replace({ hash: '#seed=1', memo: { step } });
    browser.dispatchEvent(new Event('pagehide'));
    browser.location.hash = hash;
    expect(browserAddress(browser).read()).toEqual(expected);
  }
});
