// The suites are one test file, so that they share one site and one browser. Choose among them with `-t`.
import { describe } from 'vitest';
import './site.js';

describe('forms', () => import('./suites/forms.js'));
describe('states', () => import('./suites/states.js'));
describe('header', () => import('./suites/header.js'));
describe('hits', () => import('./suites/hits.js'));
describe('following', () => import('./suites/following.js'));
describe('looks', () => import('./suites/looks.js'));
describe('text', () => import('./suites/text.js'));
describe('learning', () => import('./suites/learning.js'));
describe('accessibility', () => import('./suites/accessibility.js'));
describe('fitting in', () => import('./suites/fitting-in.js'));
