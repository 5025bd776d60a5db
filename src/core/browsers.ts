/** The build target and the page's messages derive from this; docs/hosting.md explains the versions. */
export const OLDEST_BROWSERS = { chrome: '111', firefox: '121', safari: '16.4' };
