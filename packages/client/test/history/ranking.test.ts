import fc from 'fast-check';
import { afterEach, beforeEach, describe, expect, it, vi } from 'vitest';
import { runs } from '../../../../test/support/runs.js';
import { createHistory } from '../../src/history/index.js';
import { memoryStorage, urls } from './storage.js';

const HOUR = 3_600_000;
const DAY = 24 * HOUR;
const HITS = ['/a', '/b', '/c', '/d'].map((url) => ({ url }));
const open = (options = {}) => createHistory({ storage: memoryStorage(), ...options });
const order = (history, query) => urls(history.rerank(query, HITS)).join('');

beforeEach(() => vi.useFakeTimers({ now: new Date(2026, 0, 5, 9) }));
afterEach(() => vi.useRealTimers());

describe('frecency', () => {
  it('raises a pick for its query and each prefix, however they are spelt, and for no other', () => {
    const history = open();
    history.record({ query: 'Dark  Mode', url: '/c#colours' });
    for (const query of ['dark mode', ' DARK MODE ', 'dark m', 'd'])
      expect(order(history, query)).toBe('/c/a/b/d');
    for (const query of ['mode', 'dark modes', '']) expect(order(history, query)).toBe('/a/b/c/d');
  });

  it('puts the more frequent first, the more recent first, and the exact query before a longer one', () => {
    const frequent = open();
    for (const url of ['/d', '/d', '/c']) frequent.record({ query: 'x', url });
    expect(order(frequent, 'x')).toBe('/d/c/a/b');

    const recent = open();
    recent.record({ query: 'x', url: '/c' });
    vi.advanceTimersByTime(3 * DAY);
    recent.record({ query: 'x', url: '/d' });
    expect(order(recent, 'x')).toBe('/d/c/a/b');

    const exact = open();
    exact.record({ query: 'xy', url: '/c' });
    exact.record({ query: 'x', url: '/d' });
    expect(order(exact, 'x')).toBe('/d/c/a/b');
  });

  it('lets weights choose between an old habit and a new pick', () => {
    const storage = memoryStorage();
    for (let i = 0; i < 4; i++) open({ storage }).record({ query: 'xy', url: '/c' });
    vi.advanceTimersByTime(30 * DAY);
    open({ storage }).record({ query: 'xy', url: '/d' });
    expect(order(open({ storage, weights: { recency: 0 } }), 'xy')).toBe('/c/d/a/b');
    expect(order(open({ storage, weights: { recency: 5 } }), 'xy')).toBe('/d/c/a/b');
    expect(order(open({ storage, weights: { recency: 0, frequency: 0 } }), 'xy')).toBe('/a/b/c/d');
    expect(order(open({ storage, weights: { prefix: 0 } }), 'x')).toBe('/a/b/c/d');
  });

  it('lets a pick of years ago fade', () => {
    const history = open();
    history.record({ query: 'x', url: '/d' });
    vi.advanceTimersByTime(1000 * DAY);
    expect(order(history, 'x')).toBe('/a/b/c/d');
  });

  it('only ever reorders', () => {
    const url = fc.constantFrom('/a', '/b', '/elsewhere', '__proto__');
    const query = fc.oneof(fc.constantFrom('x', 'xy', '__proto__'), fc.string());
    const property = fc.property(fc.array(fc.record({ url, query })), query, (picks, typed) => {
      const history = open();
      for (const pick of picks) history.record(pick);
      expect(urls(history.rerank(typed, Object.freeze(HITS))).sort()).toEqual(urls(HITS));
    });
    fc.assert(property, runs(50, 1));
  });
});

describe('AccessRank', () => {
  const after = (visits, options = {}) => {
    const history = open({ timeWeighting: false, ...options });
    for (const url of visits) history.record({ url });
    return urls(history.predict(9)).join('');
  };

  it('predicts the page that usually follows the last one', () => {
    expect(after('abcabcabca', { stability: 'low' })[0]).toBe('b');
    expect(after('acbacbacba', { stability: 'low' })[0]).toBe('c');
  });

  it('orders by the published formula when no lead is needed', () => {
    const visits = fc.array(fc.constantFrom(...'abcde'), { minLength: 1, maxLength: 30 });
    const property = fc.property(visits, (log) => {
      const last = log.at(-1);
      const score = (page) => {
        const moves = log.filter((url, i) => url === page && log[i - 1] === last).length;
        const markov = (moves + 1) / (log.filter((url) => url === last).length + 1);
        const crf = log.reduce(
          (sum, url, i) => sum + (url === page ? 0.5 ** (0.1 * (log.length - 1 - i)) : 0),
          0,
        );
        return markov ** 1.65 * crf ** (1 / 1.65);
      };
      expect(after(log, { stability: 'low' })).toBe(
        [...new Set(log)].sort((a, b) => score(b) - score(a)).join(''),
      );
    });
    fc.assert(property, runs(50, 1));
  });

  it('needs a greater lead to overtake at each stability', () => {
    // After "ab", b leads by 0.013. After "abb", by 0.47 with α = 1.65 and by 0.41 with α = 2.5.
    const stabilities = ['low', 'medium', 'high'];
    expect(stabilities.map((stability) => after('ab', { stability }))).toEqual(['ba', 'ab', 'ab']);
    expect(stabilities.map((stability) => after('abb', { stability }))).toEqual(['ba', 'ba', 'ab']);
    expect(after('abbbb', { stability: 'high' })).toBe('ba');
  });

  it('favours the page of this hour, unless told not to', () => {
    const storage = memoryStorage();
    const history = open({ storage, stability: 'low' });
    for (let day = 0; day < 12; day++) {
      history.record({ url: '/morning' });
      vi.advanceTimersByTime(12 * HOUR);
      history.record({ url: '/evening' });
      vi.advanceTimersByTime(12 * HOUR);
    }
    history.record({ url: '/other' });
    const ofTheTwo = (options) =>
      urls(open({ storage, stability: 'low', ...options }).predict()).filter((url) => url !== '/other');
    expect(ofTheTwo({})).toEqual(['/morning', '/evening']);
    expect(ofTheTwo({ timeWeighting: false })).toEqual(['/evening', '/morning']);
  });

  it('forgets a page whose visits have all passed the cap', () => {
    expect([...after('abcd', { maxVisits: 2 })].sort()).toEqual(['c', 'd']);
  });
});

it('refuses an option that it cannot use, by name', () => {
  expect(() => open({ stability: 'firm' })).toThrow('"stability" must be low, medium or high');
  expect(() => open({ maxVisits: -1 })).toThrow('"maxVisits"');
  expect(() => open({ weights: { recency: Number.NaN } })).toThrow('"recency"');
});
