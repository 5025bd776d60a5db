/** A browser history entry: the link after `#`, and its `history.state`. */
export interface Visit {
  hash: string;
  /** Missing if the user typed the address or followed a link. */
  memo?: unknown;
}

export interface Address {
  /** The part before `#`. */
  readonly page: string;
  read(): Visit;
  replace(visit: Visit): void;
  /** Makes a new entry, so that Back returns to the present one. */
  push(visit: Visit): void;
  /** `onArrival` is called when the user changes the address, or goes back or forward. */
  listen(onArrival: () => void): void;
}

// Safari throws at the 100th history change within 30 seconds. These limits allow at most 90.
const SPAN_MILLISECONDS = 30_000;
const MOST_AT_ONCE = 60;
const PAUSE_MILLISECONDS = 1000;

const STASH = 'setcover-lab-visit';

type Browser = Pick<Window, 'history' | 'location' | 'sessionStorage' | 'addEventListener'>;

export function browserAddress(browser: Browser): Address {
  const { history, location } = browser;
  let pending: Visit | undefined;
  let timer: ReturnType<typeof setTimeout> | undefined;
  let writtenAt: number[] = [];

  const current = (): Visit => ({ hash: location.hash, memo: history.state ?? undefined });

  function write(how: 'replaceState' | 'pushState', visit: Visit): void {
    writtenAt = [...writtenAt.filter((time) => time > Date.now() - SPAN_MILLISECONDS), Date.now()];
    try {
      history[how](visit.memo, '', visit.hash);
      pending = undefined;
    } catch {
      postpone(visit);
    }
  }

  function flush(): void {
    clearTimeout(timer);
    timer = undefined;
    if (pending) write('replaceState', pending);
  }

  function postpone(visit: Visit): void {
    pending = visit;
    timer ??= setTimeout(flush, PAUSE_MILLISECONDS);
  }

  /** A reload may come before a postponed write. The history cannot be changed by then, so use session storage. */
  function stash(): void {
    try {
      if (pending)
        browser.sessionStorage.setItem(STASH, JSON.stringify([JSON.stringify(current()), pending]));
    } catch {
      // Without storage, a reload loses at most one second.
    }
  }

  function unstash(): Visit | undefined {
    try {
      const [over, visit] = JSON.parse(browser.sessionStorage.getItem(STASH) ?? '[]') as [string?, Visit?];
      browser.sessionStorage.removeItem(STASH);
      return over === JSON.stringify(current()) ? visit : undefined;
    } catch {
      return undefined;
    }
  }

  return {
    page: location.href.split('#')[0],
    read: () => unstash() ?? current(),
    replace(visit) {
      const recent = writtenAt.filter((time) => time > Date.now() - SPAN_MILLISECONDS).length;
      // Steps are frequent and change only the invisible memo, so those writes can wait.
      const isSeen = visit.hash !== location.hash || history.state === null;
      if (isSeen && recent < MOST_AT_ONCE) write('replaceState', visit);
      else postpone(visit);
    },
    push(visit) {
      flush();
      write('pushState', visit);
    },
    listen(onArrival) {
      browser.addEventListener('pagehide', stash);
      browser.addEventListener('popstate', () => {
        pending = undefined;
        onArrival();
      });
    },
  };
}
