import { type AttributeSelector, isTraversal, parse, type Selector } from 'css-what';
import type { Attributes } from './attributes.js';
import type { Element } from './elements.js';

/** What is known of an open element. Each array has one entry for each step. */
interface Node {
  name: string;
  matches: boolean[];
  /** It or an ancestor matches. */
  within: boolean[];
  /** Its latest child, and any of its children so far, match. */
  lastChild: boolean[];
  anyChild: boolean[];
  children: number;
  childrenNamed: Map<string, number>;
}

type Test = (node: Node, parent: Node, attributes: Attributes) => boolean;

/**
 * A selector as a list of steps, each a list of tests. `main > p.note` is two: `main`, then `p`, `.note` and "the
 * parent matches step 0". A step refers only to earlier ones, so one pass at each start tag decides them all.
 */
export type Steps = Test[][];

/**
 * Adds a selector list to `steps`, and gives the step that matches it. Throws for a selector that
 * is malformed, or that cannot be decided at an element's start tag.
 */
export function compileSelector(selector: string, steps: Steps): number {
  const list = parse(selector);
  if (list.length === 0) throw new Error('it is empty');
  return steps.push([anyOf(list, steps)]) - 1;
}

function anyOf(list: Selector[][], steps: Steps): Test {
  const ends = list.map((tokens) => compileChain(tokens, steps));
  return (node) => ends.some((step) => node.matches[step]);
}

function compileChain(tokens: Selector[], steps: Steps): number {
  let tests: Test[] = [];
  for (const [index, token] of tokens.entries()) {
    if (!isTraversal(token)) tests.push(compileToken(token, steps));
    else if (index === 0 || index === tokens.length - 1)
      throw new Error('a combinator lacks one of its sides');
    else tests = [relation(token.type, steps.push(tests) - 1)];
  }
  return steps.push(tests) - 1;
}

function relation(type: string, step: number): Test {
  if (type === 'descendant') return (_, parent) => parent.within[step];
  if (type === 'child') return (_, parent) => parent.matches[step];
  if (type === 'adjacent') return (_, parent) => parent.lastChild[step];
  if (type === 'sibling') return (_, parent) => parent.anyChild[step];
  throw new Error('the combinators are a space, >, + and ~');
}

function compileToken(token: Selector, steps: Steps): Test {
  if (token.type === 'universal') return () => true;
  if (token.type === 'attribute') return compileAttribute(token);
  if (token.type === 'tag') {
    const name = token.name.toLowerCase();
    return (node) => node.name === name;
  }
  if (token.type !== 'pseudo') throw new Error('pseudo-elements hold no text');
  const { name, data } = token;
  if (Array.isArray(data) && ['is', 'where', 'not'].includes(name)) {
    const test = anyOf(data, steps);
    return (node, parent, attributes) => test(node, parent, attributes) !== (name === 'not');
  }
  if (name === 'root') return (node) => node.name === 'html';
  if (/^(first|nth)-(child|of-type)$/.test(name)) {
    const fits = compilePosition(name.startsWith('first') ? '1' : String(data));
    return name.endsWith('child')
      ? (_, parent) => fits(parent.children)
      : (node, parent) => fits(parent.childrenNamed.get(node.name) ?? 0);
  }
  throw new Error(
    `:${name} is not supported, as pages are matched while they are read. The pseudo-classes are ` +
      ':is, :where, :not, :root, :first-child, :nth-child, :first-of-type and :nth-of-type',
  );
}

/** Reads CSS's `An+B`. */
function compilePosition(formula: string): (position: number) => boolean {
  const plain = formula
    .replace(/\s/g, '')
    .toLowerCase()
    .replace(/^odd$/, '2n+1')
    .replace(/^even$/, '2n');
  if (/^\+?\d+$/.test(plain)) return (position) => position === Number(plain);
  const match = /^([+-]?)(\d*)n([+-]\d+)?$/.exec(plain);
  if (!match) throw new Error(`"${formula}" is not a position such as 2, odd or 3n+1`);
  const stride = Number(match[1] + (match[2] || 1));
  const offset = Number(match[3] ?? 0);
  return (position) =>
    position === offset || ((position - offset) % stride === 0 && (position - offset) / stride > 0);
}

function compileAttribute({ name, action, value, ignoreCase }: AttributeSelector): Test {
  const fold = (text: string) => (ignoreCase === true ? text.toLowerCase() : text);
  const wanted = fold(value);
  const comparisons: Record<string, (actual: string) => boolean> = {
    exists: () => true,
    equals: (actual) => actual === wanted,
    element: (actual) => wanted !== '' && actual.includes(wanted) && actual.split(/\s+/).includes(wanted),
    start: (actual) => wanted !== '' && actual.startsWith(wanted),
    end: (actual) => wanted !== '' && actual.endsWith(wanted),
    any: (actual) => wanted !== '' && actual.includes(wanted),
    hyphen: (actual) => actual === wanted || actual.startsWith(`${wanted}-`),
  };
  const compare = comparisons[action];
  if (!compare) throw new Error('!= is not CSS: use :not()');
  const key = name.toLowerCase();
  return (_node, _parent, attributes) => {
    const actual = attributes.get(key);
    return actual !== undefined && compare(fold(actual));
  };
}

/** Matches each element from what it knows of the parent, so the cost does not grow with depth. */
export class SelectorMatcher {
  private readonly nodes: Node[] = [];

  constructor(private readonly steps: Steps) {
    this.enter(0, '');
  }

  /** Takes each start tag in turn, with its depth from 1, and says for every step whether it matches. */
  match(depth: number, { name }: Element, attributes: Attributes): boolean[] {
    const { steps } = this;
    const parent = this.nodes[depth - 1];
    const node = this.enter(depth, name);
    parent.children++;
    parent.childrenNamed.set(name, (parent.childrenNamed.get(name) ?? 0) + 1);
    for (let step = 0; step < steps.length; step++) {
      node.matches[step] = steps[step].every((test) => test(node, parent, attributes));
    }
    for (let step = 0; step < steps.length; step++) {
      node.within[step] = node.matches[step] || parent.within[step];
      node.lastChild[step] = node.anyChild[step] = false;
      parent.lastChild[step] = node.matches[step];
      parent.anyChild[step] ||= node.matches[step];
    }
    return node.matches;
  }

  private enter(depth: number, name: string): Node {
    this.nodes[depth] ??= {
      name,
      matches: this.steps.map(() => false),
      within: this.steps.map(() => false),
      lastChild: this.steps.map(() => false),
      anyChild: this.steps.map(() => false),
      children: 0,
      childrenNamed: new Map(),
    };
    const node = this.nodes[depth];
    node.name = name;
    if (node.children > 0) node.childrenNamed.clear();
    node.children = 0;
    return node;
  }
}
