import { coursePath } from '../support/shared.js';
import { expect, MAIN_PATH, needsShared, SMALL_FILE, test } from './fixtures.js';

test.use({ locale: 'pt-BR' });

test(
  'the page follows the browser into Portuguese, and the switch is remembered',
  MAIN_PATH,
  async ({ app, page }) => {
    await app.open('#algorithm=construct');
    await expect(page.locator('html')).toHaveAttribute('lang', 'pt-BR');
    await app.click('Avançar um passo');
    await expect(app.narration).toHaveText(
      'Entra Alba: 9 por 4 bairros descobertos dá 2,25 cada, o menor valor.',
    );
    await app.click('Ir até o fim');
    await expect(page.getByRole('region', { name: 'Custos' })).toContainText('32,43%');
    await app.drop({ ...SMALL_FILE, content: SMALL_FILE.content.replace('0.20', '-0,2') });
    await expect(app.alert).toContainText('Na linha 5 do arquivo, o custo “-0,2” é negativo');

    await app.switchLanguage('en');
    await expect(app.alert).toContainText('On line 5');
    await expect(async () => {
      await page.reload();
      await expect(app.instanceName).toHaveText('Fire stations', { timeout: 2000 });
    }).toPass();
  },
);

test('a Portuguese CSV has semicolons and decimal commas', async ({ app }) => {
  await app.open();
  await app.load(SMALL_FILE);
  await app.tab('Experimento');
  await app.click('Iniciar 2 execuções');
  await app.reaches('done');
  expect(await app.download('CSV')).toContain('small;First entre colunas empatadas, 100;1;0,3;');
});

test('Portuguese fits 1280 × 720 too', async ({ app }) => {
  needsShared();
  await app.open('#iterations=10000');
  expect(await app.layoutFaults()).toEqual([]);
  await app.load(coursePath('Wren_04'));
  await app.press('ArrowDown');
  for (const step of [/^Para tentar/, /^(Entra|Volta)/]) {
    await app.stepUntil(step);
    expect(await app.layoutFaults()).toEqual([]);
  }
  await app.press('End');
  expect(await app.layoutFaults()).toEqual([]);
  await app.tab('Comparar');
  await app.click('Ir à primeira diferença');
  await app.page.getByRole('region', { name: 'Onde divergem' }).waitFor();
  expect(await app.layoutFaults()).toEqual([]);
});
