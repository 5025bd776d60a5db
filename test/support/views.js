// For tests that render views: the page's context, with everything that the page downloads already there.
import { deferredViews } from '../../src/views/deferred';
import { loadLanguages } from '../../src/views/languages';

await Promise.all([deferredViews.load(), loadLanguages()]);

export { LabContext } from '../../src/views/lab';
