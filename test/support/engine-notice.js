import { hasShared, SHARED_NOTICE } from './shared.js';

/** Names the browsers before the tests, and what was skipped after them, where it is seen. */
export default function announceEngines({ metadata: { engines } }) {
  for (const { name, browser } of engines.filter((engine) => engine.browser))
    console.log(`Using ${[name, browser.version].join(' ').trim()} at ${browser.path}`);
  return () => {
    for (const { name, howToGet } of engines.filter((engine) => !engine.browser))
      console.warn(`No ${name} was found: its tests are skipped. ${howToGet}`);
    if (!hasShared) console.warn(SHARED_NOTICE);
  };
}
