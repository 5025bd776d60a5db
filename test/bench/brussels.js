import { readdirSync } from 'node:fs';
import { sharedPath } from '../support/shared.js';
import { longestTask, withApp } from './browser.js';
import { baselineSeconds, heading, row, target } from './report.js';

const LONGEST_TASK = 100;

export default async function brussels() {
  heading('The Brussels exercise: eleven OR-Library files, in the browser', 'Measure', 'Result', 'Target');
  row('Baseline, Wren_04', `${baselineSeconds('Wren_04').toFixed(2)} s`, '');
  await withApp(async (open) => {
    const app = await open('#tab=experiment');
    const folder = sharedPath('instances/orlib');
    const files = readdirSync(folder).map((name) => `${folder}/${name}`);
    await app.page.locator('input[type=file]').setInputFiles(files);
    await app.page.getByText(`${files.length} of ${files.length + 3}`).waitFor();
    await app.page.waitForTimeout(1000);
    await longestTask(app);
    await app.click('Run the Brussels exercise');
    const started = performance.now();
    await app.reaches('done');
    row(
      `From the click to the last of ${12 * files.length} runs`,
      `${((performance.now() - started) / 1000).toFixed(1)} s`,
      '',
    );
    const { longest, text } = await longestTask(app);
    row('Longest task on the main thread', text, target(`under ${LONGEST_TASK} ms`, longest < LONGEST_TASK));
    const gaps = await app.page.locator('tfoot tr').first().locator('td').allInnerTexts();
    row('Mean GAP of the 12 algorithms (%)', gaps.filter(Boolean).join('; '), '');
  });
}
