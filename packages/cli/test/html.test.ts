import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { chromium } from 'playwright-core';
import { afterAll, beforeEach, expect, onTestFinished, test } from 'vitest';
import { folder, needsProgram } from '../../../tools/testing/harness.ts';
import { reportOf, toy, withCauses } from './toy.ts';

let browser = null;
beforeEach(async (context) => {
  needsProgram(context, 'chromium');
  const executablePath = String(execFileSync('sh', ['-c', 'command -v chromium'])).trim();
  browser ??= await chromium.launch({ executablePath });
}, 60_000);
afterAll(() => browser?.close());

/** The page, offline. Any error or request of its own fails the test. */
async function open(reports, { hash = '', ...options } = {}) {
  const cwd = folder(reports);
  await toy(['report', ...Object.keys(reports), '--reporter', 'html', '--out', 'page.html'], { cwd });
  const page = await browser.newPage({ offline: true, ...options });
  const troubles = [];
  page.on('pageerror', (error) => troubles.push(error.message));
  page.on('console', (message) => troubles.push(message.text()));
  page.on('request', (request) => request.isNavigationRequest() || troubles.push(request.url()));
  onTestFinished(async () => {
    await page.close();
    expect(troubles).toEqual([]);
  });
  await page.goto(pathToFileURL(join(cwd, 'page.html')).href + hash);
  return page;
}

const listed = (page) => expect.poll(() => page.locator('.cases a').allTextContents(), { timeout: 10_000 });
const two = {
  x: reportOf(
    'x',
    { a: 'pass', b: 'fail', c: 'known', d: 'unsupported', e: 'disputed' },
    {},
    { tags: ['loud'], actual: 'quiet', specRef: 'Clause 7', rerun: 'toy run' },
  ),
  y: reportOf('y', { a: 'pass', b: 'pass', c: 'pass', d: 'pass', e: 'disputed' }),
};

test('only passes count, and the matrix and filters pick cases', async () => {
  const page = await open(two);
  expect(await page.locator('.matrix tbody tr').first().locator('.score').allTextContents()).toEqual([
    '20% 1/5',
    '80% 4/5',
  ]);
  await listed(page).toEqual(['b', 'c', 'd', 'e']);
  await page.getByLabel('Status').selectOption('split');
  await listed(page).toEqual(['b', 'c', 'd']);
  await page.getByLabel('Rows').selectOption('tag');
  await page.getByRole('link', { name: 'y 1, loud' }).click();
  await listed(page).toEqual(['e']);
});

test('the keyboard reaches a case, whose address opens it again', async () => {
  const page = await open(two);
  await page.getByLabel('Search').pressSequentially('shouts "B"');
  await listed(page).toEqual(['b']);
  for (const key of ['Tab', 'Tab', 'Tab', 'Enter']) await page.keyboard.press(key);
  await page.getByRole('dialog').waitFor();
  await page.keyboard.press('Escape');
  await expect
    .poll(() =>
      page.evaluate(() => `${document.activeElement.textContent} ${location.hash.includes('case')}`),
    )
    .toBe('b false');
  const linked = await open(two, { hash: '#case=b' });
  expect(await linked.getByRole('dialog').innerText()).toMatch(
    /Clause 7.*fail x 1.*expected +"B"\s+actual +"quiet".*toy run.*pass y 1/s,
  );
});

test('markup in cases and driver output stays text', async () => {
  const text = '</script><!--<script><img src=x onerror="alert(1)"> $& &amp; #%';
  const everywhere = {
    op: text,
    tags: [text, '__proto__'],
    rejection: text,
    message: text,
    specRef: text,
    rerun: text,
    files: { [text]: text },
  };
  const page = await open({ r: reportOf(text, { [text]: 'fail' }, {}, everywhere) }, { hash: '#by=tag' });
  await page.locator('.cases a').click();
  expect(await page.getByRole('dialog').getByRole('heading', { level: 2 }).textContent()).toBe(text);
  expect(await page.locator('dialog pre').allTextContents()).toEqual(
    expect.arrayContaining([text, JSON.stringify(text)]),
  );
  expect([await page.locator('img').count(), await page.locator('script').count()]).toEqual([0, 2]);
});

test('it fits a phone, and follows the colour scheme', async () => {
  const page = await open(two, { viewport: { width: 360, height: 700 }, colorScheme: 'dark' });
  const ground = () => page.evaluate(() => getComputedStyle(document.body).backgroundColor);
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
  expect(await ground()).toBe('rgb(15, 20, 26)');
  await page.getByRole('button', { name: 'Light / dark' }).click();
  expect(await ground()).toBe('rgb(255, 255, 255)');
});

test('of 50,000 results only a page is drawn, and all are searched', async () => {
  const statuses = Object.fromEntries(
    Array.from({ length: 50_000 }, (_, index) => [`case-${index}`, index % 2 ? 'fail' : 'pass']),
  );
  const page = await open({ r: reportOf('x', statuses) });
  await listed(page).toHaveLength(100);
  await page.getByRole('button', { name: 'Show more' }).click();
  await listed(page).toHaveLength(200);
  await page.getByLabel('Search').fill('case-49998');
  await listed(page).toEqual(['case-49998']);
});

test('a passing case shows its files, which are searched too', async () => {
  const stored = (name, text) =>
    reportOf(name, { a: 'pass' }, { fileTexts: { k: text } }, { fileRefs: { 'in.txt': 'k' } });
  const reports = { w: reportOf('w', { a: 'pass' }), x: stored('x', 'Needle'), y: stored('y', 'other') };
  const page = await open(reports, { hash: '#show=all&q=needle' });
  await listed(page).toEqual(['a']);
  await page.locator('.cases a').click();
  await expect.poll(() => page.locator('dialog details pre').allTextContents()).toEqual(['Needle', 'other']);
});

test('unsupported cases that fail the run stand above the matrix', async () => {
  const lost = Object.fromEntries([...'abcde'].map((id) => [id, 'unsupported']));
  const page = await open({ r: reportOf('x', lost, {}, { unexpected: true, message: 'no shout' }) });
  expect(await page.locator('.alert').textContent()).toContain('5 unsupported cases: no shout');
  expect(await page.locator('.alert a').allTextContents()).toEqual(['a', 'b', 'c']);
});

test.each([
  ['with', ''],
  ['without', 'delete Navigator.prototype.clipboard'],
])('a cause is copied as a bug report, %s the clipboard API', async (_, script) => {
  const failing = (name, actual) =>
    withCauses(reportOf(name, { a: 'fail', b: 'pass' }, {}, { actual, files: { 'in.txt': 'one\n' } }), {
      A: 'a',
    });
  const page = await open({ x: failing('x', 'from x'), y: failing('y', 'from y') });
  await page.evaluate(script);
  await page.locator('.causes td a').last().click();
  await page.getByRole('button', { name: 'Copy bug report' }).click();
  await page.getByText('Copied').waitFor();
  await page.getByRole('link', { name: 'List its cases' }).click();
  await listed(page).toEqual(['a']);
  await page.evaluate(() => document.body.append(document.createElement('textarea')));
  await page.locator('textarea').press('ControlOrMeta+v');
  expect(await page.locator('textarea').inputValue()).toMatch(
    /^# Bug A\n.*`y 1`.*text\none\n```.*"A".*"from y"/s,
  );
});

test('only a web address makes a rule a link', async () => {
  const urls = [
    'https://example.com/spec#7',
    'javascript:void 0',
    ' JAVASCRIPT:void 0',
    'data:,x',
    'spec.md',
  ];
  const rules = urls.map((url, index) => ({ text: `<b>${index}`, url, note: 'new' }));
  const page = await open({ r: reportOf('x', { a: 'fail' }, {}, { rules }) }, { hash: '#case=a' });
  const rule = page.locator('dialog dt:text-is("rule") + dd');
  expect(await rule.textContent()).toContain('<b>0 (new); <b>1 (new)');
  expect(await rule.locator('a').evaluateAll((links) => links.map(({ href }) => href))).toEqual([urls[0]]);
});

test('what is not claimed is shown beside the score', async () => {
  const report = reportOf('x', { a: 'pass', b: 'unsupported' });
  Object.assign(report.results[1], { unclaimed: true, op: 'whisper' });
  const page = await open({ report });
  expect(await page.locator('.matrix td').allTextContents()).toEqual([
    '100% 1/11 not claimed',
    '100% 1/1',
    '1 not claimed',
  ]);
});

test('files that the input names come first, and their names stay on one line', async () => {
  const name = `${'a-long-name-'.repeat(6)}.txt`;
  const report = reportOf('x', { a: 'fail' }, {}, { input: { file: name }, files: { [name]: 'text' } });
  const page = await open({ report }, { hash: '#case=a', viewport: { width: 360, height: 700 } });
  expect((await page.locator('dialog dt').allTextContents()).slice(0, 2)).toEqual(['file', 'input']);
  const names = page.locator('dialog .name');
  expect(await names.evaluateAll((all) => all.map((each) => each.getClientRects().length))).toEqual([1, 1]);
});
