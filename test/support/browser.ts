import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { chromium } from 'playwright-core';

const FLAGS = [
  '--disable-gpu',
  '--disable-quic',
  '--no-first-run',
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
];

/** Starts the Chromium on PATH. A missing browser is a failure, never a skip. */
export function launchBrowser(flags = []) {
  const executablePath = ['chromium', 'chromium-browser']
    .flatMap((name) => process.env.PATH.split(delimiter).map((dir) => join(dir, name)))
    .find((file) => existsSync(file));
  if (!executablePath) throw new Error('No "chromium" on PATH. Install Chromium to run the browser tests.');
  return chromium.launch({ executablePath, args: [...FLAGS, ...flags] });
}

/** Opens a tab. `problems` collects its console errors, warnings and uncaught exceptions. */
export async function openPage(browser, url, options = {}) {
  const page = await browser.newPage(options);
  const problems = [];
  page.on('console', (message) => {
    const isFavicon = message.location().url.endsWith('/favicon.ico');
    if (['error', 'warning'].includes(message.type()) && !isFavicon) problems.push(message.text());
  });
  page.on('pageerror', (error) => problems.push(String(error)));
  if (url) await page.goto(url);
  return { page, problems };
}
