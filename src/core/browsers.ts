/** The oldest supported browsers. The build's target and the page's messages follow from this; docs/hosting.md says why. */
export const OLDEST_BROWSERS = { chrome: '111', firefox: '121', safari: '16.4' };
