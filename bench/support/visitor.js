import { spawnSync } from 'node:child_process';
import { UsageError } from './command.js';
import { LINKS, startHost } from './host.js';
import { sum } from './stats.js';

/** Runs in the page. The first search of a page includes importing the engine. */
async function searchInPage({ engine, texts }) {
  const engines = {
    async sitesift() {
      const search = await (await import('/sitesift/search.js')).createSearch();
      return async (text) => (await search.query(text, { limit: 10 })).hits;
    },
    async pagefind() {
      const pagefind = await import('/pagefind/pagefind.js');
      return async (text) => {
        const { results } = await pagefind.search(text);
        return Promise.all(results.slice(0, 10).map((result) => result.data()));
      };
    },
  };
  const searches = [];
  for (const text of texts) {
    // Each search starts a task of its own, as a keystroke does.
    await new Promise((resolve) => setTimeout(resolve));
    const start = performance.mark('search').startTime;
    globalThis.topTen ??= await engines[engine]();
    const hits = await globalThis.topTen(text);
    searches.push({ time: performance.now() - start, hits: hits.length });
  }
  return searches;
}

/** Runs in the page. The loader is there before the clock starts, as it is on a page that a visitor has been reading. */
async function addElementInPage() {
  await import('/sitesift/site-search.js');
  document.body.innerHTML = '<site-search></site-search>';
}

/** Runs in the page: from a hover, with the query typed at once, to the frame after the answer is drawn. */
async function searchElementInPage(text) {
  const element = document.querySelector('site-search');
  const root = element.shadowRoot;
  const hits = () => root.querySelectorAll('[part~=result]').length;
  const answered = new Promise((resolve, reject) => {
    element.addEventListener('sitesift-results', resolve);
    element.addEventListener('sitesift-error', ({ detail }) => reject(detail.error));
  });
  const start = performance.now();
  root.querySelector('input').dispatchEvent(new MouseEvent('mouseover', { bubbles: true }));
  element.open(text);
  await answered;
  await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
  return { time: performance.now() - start, hits: hits() };
}

/** The longest task, in milliseconds, of the thread that searched, from its first search on. */
function longestTask(trace) {
  const events = JSON.parse(trace).traceEvents;
  const [first] = events.filter(({ name }) => name === 'search').sort((a, b) => a.ts - b.ts);
  const tasks = events.filter(
    ({ name, pid, tid, ts, dur }) =>
      name === 'RunTask' && pid === first.pid && tid === first.tid && ts + dur > first.ts,
  );
  if (tasks.length === 0) throw new Error("Chromium's trace holds no tasks.");
  return Math.max(...tasks.map(({ dur }) => dur)) / 1000;
}

async function launch(keyHash) {
  const found = spawnSync('sh', ['-c', 'command -v chromium || command -v chromium-browser']);
  if (found.status !== 0) throw new UsageError('The benchmark needs "chromium" on PATH.');
  const { chromium } = await import('playwright-core');
  return chromium.launch({
    executablePath: String(found.stdout).trim(),
    // Trusting the host's key, where ignoring its errors would turn the HTTP cache off.
    args: [
      '--disable-gpu',
      '--disable-quic',
      '--disable-background-networking',
      '--disable-component-update',
      `--ignore-certificate-errors-spki-list=${keyHash}`,
    ],
  });
}

export const bytesOf = (requests) => sum(requests.map(({ bytes }) => bytes));

const roundsOf = (requests) => Math.max(...requests.map(({ round }) => round));

/** Calls `use(visitor)` with a browser and a host, and closes both. A target is `{ engine, bundle }`. */
export async function withVisitor(use) {
  const host = await startHost();
  let browser;

  /** Calls `act(tab)` on a new page with empty caches. */
  async function visit({ engine, bundle }, link, act) {
    const requests = host.mount(bundle, link);
    const page = await browser.newPage();
    const search = (texts) => page.evaluate(searchInPage, { engine, texts });
    // Opening a page or a trace keeps the browser's other processes busy for a moment.
    const settle = () => page.waitForTimeout(1000);
    try {
      await page.goto(host.url);
      const result = await act({
        page,
        requests,
        search,
        settle,
        async longestTask(texts) {
          const categories = ['disabled-by-default-devtools.timeline', 'blink.user_timing'];
          await browser.startTracing(page, { categories });
          await settle();
          await search(texts);
          return longestTask(await browser.stopTracing());
        },
      });
      const missing = requests.find(({ status }) => status === 404);
      if (missing) throw new Error(`${engine} asked for ${missing.path}, which its bundle lacks.`);
      return result;
    } finally {
      await page.close();
    }
  }

  /** One search on a new page: its `time`, `hits`, `requests`, `bytes` and `rounds`. */
  const cold = (target, text, link = LINKS.loopback) =>
    visit(target, link, async ({ search, requests }) => {
      const [result] = await search([text]);
      return { ...result, requests, bytes: bytesOf(requests), rounds: roundsOf(requests) };
    });

  /** The same through `<site-search>`, less its loader. */
  const throughElement = (target, text, link) =>
    visit(target, link, async ({ page, requests }) => {
      await page.evaluate(addElementInPage);
      requests.length = 0;
      const result = await page.evaluate(searchElementInPage, text);
      return { ...result, bytes: bytesOf(requests), rounds: roundsOf(requests) };
    });

  try {
    browser = await launch(host.keyHash);
    return await use({ visit, cold, throughElement, browser: `Chromium ${browser.version()}` });
  } finally {
    await browser?.close();
    host.close();
  }
}

/** Finding nothing is cheap, so a run in which most searches do is no measurement. */
export function requireHits(engine, searches) {
  const empty = searches.filter(({ hits }) => hits === 0).length;
  if (empty > searches.length / 2) {
    throw new Error(`${engine} found nothing for ${empty} of ${searches.length} searches.`);
  }
}
