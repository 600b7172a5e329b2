/** How a page feels with the CPU slowed down. */

import type { Browser, Locator } from 'playwright-core';
import { median } from '../measure.ts';
import { FRAMES_A_SECOND, notesOf, openTab, type Tab } from './tab.ts';

export const SLOWDOWN = 4;
const OPENINGS = 5;
/** A reader looks at a cell before she runs it. */
const GLANCE_MS = 1500;
const LAST_KEY_MS = 250;

async function open(browser: Browser, url: string, height?: number): Promise<Tab> {
  const tab = await openTab(browser, SLOWDOWN, height);
  await tab.page.goto(url);
  // Any question to the page would put a large script of Playwright's in it, so first let it open in peace.
  await tab.page.waitForTimeout(2 * GLANCE_MS);
  await tab.page.waitForSelector('body.settled');
  return tab;
}

async function framesWhileRunning({ page }: Tab, button: Locator): Promise<number> {
  await button.evaluate((element) => element.scrollIntoView({ block: 'center' }));
  await page.waitForTimeout(GLANCE_MS);
  await button.click();
  return page.evaluate<number>(FRAMES_A_SECOND);
}

/** While the cell runs. Zero if no task took 50 ms, which is the least that the browser reports. */
async function longestTaskWhileTyping(tab: Tab): Promise<number> {
  const { page } = tab;
  const cell = page.locator('acht-program').first();
  const button = cell.getByRole('button', { name: 'Voer uit' });
  if (await button.isDisabled()) await answerPredictions(tab);
  await button.click();
  await cell.getByRole('textbox', { name: 'Programma' }).dispatchEvent('click');
  await cell.locator('.cm-content').click();
  await page.waitForTimeout(GLANCE_MS);
  await page.evaluate('notes.longestTaskMs = 0');
  await page.keyboard.type(' een stukje tekst\nld a,', { delay: 120 });
  await page.waitForTimeout(LAST_KEY_MS);
  return (await notesOf(tab)).longestTaskMs;
}

export async function onSlowLaptop(browser: Browser, url: string): Promise<Record<string, number>> {
  const openings = [];
  const typingMs = [];
  for (let count = 0; count < OPENINGS; count++) {
    const tab = await open(browser, url);
    openings.push(await notesOf(tab));
    typingMs.push(await longestTaskWhileTyping(tab));
    await tab.page.close();
  }
  const tab = await open(browser, url);
  const rates: number[] = [];
  for (const holder of await tab.page.locator('main > [data-cell]:is(.program, .comparison)').all()) {
    await holder.scrollIntoViewIfNeeded();
    await holder.locator('acht-code').waitFor();
    const button = holder.getByRole('button', { name: 'Voer uit' });
    if ((await button.count()) === 0) continue;
    // A prediction holds some cells until it has any answer.
    if (await button.isDisabled()) await answerPredictions(tab);
    rates.push(await framesWhileRunning(tab, button));
  }
  await tab.page.close();
  return {
    'first cell, ms': Math.round(median(openings.map(({ firstRunMs }) => firstRunMs))),
    'frames a second, slowest cell': Math.min(...rates),
    'longest task while typing, ms': median(typingMs),
    'its worst, ms': Math.max(...typingMs),
    'layout shift': Number(Math.max(...openings.map(({ shift }) => shift)).toFixed(4)),
  };
}

async function answerPredictions({ page }: Tab): Promise<void> {
  for (const prediction of await page.locator('acht-prediction').all()) {
    for (const field of await prediction.getByRole('textbox').all()) await field.fill('0');
    await prediction.getByRole('button').first().click();
  }
}

const EMULATED_SECONDS = `[...document.querySelectorAll('acht-program')].map(({ inspector }) => {
  const { machine } = inspector.live.playback.moment;
  return machine.tstates / machine.description.clockHz;
})`;

/** In a window so high that all of a page's machines are in view. */
export async function withAllInView(browser: Browser, url: string): Promise<Record<string, number>> {
  const { page } = await open(browser, url, 2800);
  const before = await page.evaluate<number[]>(EMULATED_SECONDS);
  const startMs = performance.now();
  const frames = await page.evaluate<number>(FRAMES_A_SECOND);
  const after = await page.evaluate<number[]>(EMULATED_SECONDS);
  const seconds = (performance.now() - startMs) / 1000;
  await page.close();
  const speeds = after.map((emulated, index) => Math.round((100 * (emulated - before[index])) / seconds));
  return { 'frames a second': frames, 'slowest machine, % of real time': Math.min(...speeds) };
}
