import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, afterEach, beforeAll, expect } from 'vitest';
import { SiteServer } from '../../src/cli/server.ts';
import { readCourse } from '../../src/site/course.ts';
import { siteInFolder, siteOf } from '../../src/site/site.ts';
import { launchBrowser } from '../../scripts/browser/chromium.ts';
import { failIfStalled } from '../../scripts/browser/stalls.ts';

/**
 * Serves the built course, and `lessons` (name to Markdown) beside it, to one browser.
 * Any error in a page, and any request to another origin, fails the test that opened it.
 */
export function useSite(lessons = {}) {
  let browser, server, origin, folder, keptTab;
  const contexts = [];
  const complaints = [];

  beforeAll(async () => {
    folder = mkdtempSync(join(tmpdir(), 'achtbit-'));
    for (const [name, text] of Object.entries(lessons)) writeFileSync(join(folder, `${name}.md`), text);
    server = new SiteServer(
      new Map([...siteOf(readCourse(folder), 'dist/assets'), ...siteInFolder('dist/site')]),
    );
    origin = await server.listen(0);
    browser = await launchBrowser();
  });
  afterEach(async ({ task }) => {
    const hasFailed = task.result.state === 'fail';
    if (hasFailed && keptTab) {
      contexts.push(keptTab.context());
      keptTab = undefined;
    }
    try {
      if (hasFailed) await Promise.all(contexts.flatMap((context) => context.pages()).map(failIfStalled));
    } finally {
      await Promise.all(contexts.splice(0).map((context) => context.close()));
      expect(complaints.splice(0)).toEqual([]);
    }
  });
  afterAll(async () => {
    await browser?.close();
    server?.close();
    rmSync(folder, { recursive: true });
  });

  async function openTab({ before, ...options }) {
    const context = await browser.newContext({
      viewport: { width: 1200, height: 900 },
      serviceWorkers: 'block',
      ...options,
    });
    const page = await context.newPage();
    const complain = (text) => complaints.push(`${page.url()}: ${text}`);
    page.setDefaultTimeout(20_000);
    page.on('pageerror', (error) => complain(error.stack));
    page.on('console', (message) => message.type() === 'error' && complain(message.text()));
    page.on('request', (request) => {
      if (!request.url().startsWith(origin) && /^http/.test(request.url())) complain(request.url());
    });
    if (before) await page.addInitScript(before);
    return page;
  }

  /** Each visit has a clean profile, unless it asks for `sameTab`, which is much quicker. */
  return async function visit(address, { sameTab = false, ...options } = {}) {
    const page = sameTab ? (keptTab ??= await openTab(options)) : await openTab(options);
    if (!sameTab) contexts.push(page.context());
    await page.goto(origin + address);
    return page;
  };
}

/** Waits until what `read` gives meets the matcher that follows. */
export const eventually = (read) => expect.poll(read, { timeout: 20_000, interval: 50 });

/** All the text under an element, through shadow roots, with single spaces. */
export const textOf = (locator) =>
  locator.evaluate((root) => {
    const walk = (node) => {
      if (node.nodeType === Node.TEXT_NODE) return node.data;
      if (node.nodeName === 'STYLE') return '';
      const text = [...(node.shadowRoot ?? node).childNodes].map(walk).join('');
      return ['text', 'BUTTON', 'DIV', 'P'].includes(node.nodeName) ? ` ${text} ` : text;
    };
    return walk(root).replace(/\s+/g, ' ').trim();
  });

/** One cell of a page, handled as a reader would. */
export async function cellOf(page, name) {
  const root = page.locator(`[data-cell="${name}"]`);
  await root.waitFor({ state: 'visible' });
  await root.scrollIntoViewIfNeeded();
  const editor = async () => {
    await root.getByRole('textbox', { name: 'Programma' }).focus();
    await root.locator('.cm-content').focus();
  };
  return {
    root,
    editor,
    click: (label) => root.getByRole('button', { name: label, exact: true }).click(),
    status: () => textOf(root.locator('acht-status')),
    screen: () => root.locator('acht-screen pre').textContent(),
    text: (selector) => textOf(root.locator(selector)),
    async write(source) {
      await editor();
      await page.keyboard.press('ControlOrMeta+a');
      await page.keyboard.insertText(source);
    },
  };
}

/** Lets go of a file above the page. */
export function drop(page, name, bytes) {
  const send = ([fileName, content]) => {
    const dataTransfer = new DataTransfer();
    dataTransfer.items.add(new File([Uint8Array.from(content)], fileName));
    document.body.dispatchEvent(new DragEvent('drop', { dataTransfer, bubbles: true, cancelable: true }));
  };
  return page.evaluate(send, [name, [...bytes]]);
}
