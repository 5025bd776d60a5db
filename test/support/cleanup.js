import { test as base } from '@playwright/test';

export const test = base.extend({
  /**
   * Takes a function to call when the test is over. As the first automatic fixture, it ends after those that watch for
   * faults. A server that stopped earlier would cause a console error in a page that is still downloading its parts.
   */
  cleanUp: [
    async ({}, provide) => {
      const actions = [];
      await provide((action) => void actions.push(action));
      for (const action of actions.toReversed()) action();
    },
    { auto: true },
  ],
});
