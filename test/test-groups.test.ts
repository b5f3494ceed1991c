import { expect, test } from 'vitest';
import { groupTests } from '../scripts/test-groups.js';
import { tempDir } from './support/files.js';

// Written with double quotes, so that this file is not taken for one of those that it describes.
const code = (text) => text.replaceAll('"', "'");

test('a test file is slow if it, or a helper of a helper, starts a process', () => {
  const root = tempDir({
    'test/support/browser.ts': code('import { chromium } from "playwright-core";'),
    'test/versions/node_modules/other/own.test.ts': '',
    'packages/a/src/index.ts': code('import { spawn } from "node:child_process";'),
    'packages/a/test/site.ts': code('import { launch } from "../../../test/support/browser.js";'),
    'packages/a/test/looks.test.ts': code('import { open } from "./site.js";'),
    'packages/a/test/hugo.test.ts': code('import { spawn } from "node:child_process";'),
    'packages/a/test/limits.test.ts': '',
    'packages/a/test/plain.test.ts': code('import { index } from "../src/index.js";'),
    'packages/a/test/spy.test.ts': `vi.${'mock'}("../src/index.js");`,
  });
  expect(groupTests(root)).toEqual({
    quick: ['packages/a/test/plain.test.ts'],
    mocking: ['packages/a/test/spy.test.ts'],
    slow: ['packages/a/test/hugo.test.ts', 'packages/a/test/limits.test.ts', 'packages/a/test/looks.test.ts'],
  });
});
