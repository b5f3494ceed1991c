/** Puts an inspection into plain words. */
import type { Finding, Inspection } from '../../../../indexer/src/face/build.js';
import type { Passage } from '../../../../indexer/src/face/data.js';
import { counted, shortPath } from '../../../shared/summary.js';
import { print, printProblem, styled } from '../../terminal.js';
import { REASONS } from './reasons.js';

export interface BundleState {
  bundle: string;
  hasPage: boolean;
}

interface Context {
  state?: BundleState;
  /** The built HTML was read, while the bundle is the work of an integration that knows more. */
  isSecondHand: boolean;
}

type Of<Outcome> = Extract<Finding, { outcome: Outcome }>;

const LISTED = 8;
const ASK_THE_BUILD = 'add --run "npm run build", or whatever command builds the site';

const headline = (style: 'green' | 'yellow', text: string) => print(styled(style, text));

function printList(heading: string, names: string[]): void {
  if (names.length === 0) return;
  print(heading);
  for (const name of names.slice(0, LISTED)) print(`  ${name}`);
  if (names.length > LISTED) print(`  and ${names.length - LISTED} more`);
}

function printContent(content: Passage[]): void {
  const sections = content.filter(({ anchor }) => anchor).length;
  print();
  print(
    styled(
      'bold',
      content.length
        ? `Text, with ${counted(sections, 'section')} that a hit can link to:`
        : 'It has no text.',
    ),
  );
  for (const { text, role, level = 2, anchor } of content) {
    if (!role) print(`    ${text}`);
    else {
      const mark = role === 'heading' ? `${'#'.repeat(level)} ` : '';
      print('  ', styled('bold', mark + text), styled('cyan', anchor ? `  #${anchor}` : ''));
    }
  }
}

function printIndexed({ file, page, language, otherLanguages }: Of<'indexed'>, { state }: Context): void {
  if (state?.hasPage === false) {
    headline('yellow', `${page.url} can be read, but the bundle in ${shortPath(state.bundle)} lacks it.`);
    print(
      'Either the bundle is older than the page, or its build knew more: "search: false" in front matter,',
    );
    print(`or the options "collections", "include" and "exclude". To learn which, ${ASK_THE_BUILD}.`);
  } else headline('green', `${page.url} is indexed${state ? `, and is in ${shortPath(state.bundle)}` : ''}.`);

  const elsewhere = `; a search box on a page in another language (${otherLanguages.join(', ')}) may not search it`;
  const details: [string, string | undefined][] = [
    ['File', shortPath(file)],
    ['Title', page.title],
    [
      'Language',
      language + (page.language ? '' : ', since it declares none') + (otherLanguages.length ? elsewhere : ''),
    ],
    ['Description', page.description],
    ['Date', page.date === undefined ? undefined : new Date(page.date).toISOString()],
    ['Tags', page.tags?.join(', ')],
    ['Boost', page.boost?.toString()],
    ...(page.fields ?? []).map(([name, text]): [string, string] => [`Field ${name}`, text]),
    ...(page.filters ?? []).map(([name, values]): [string, string] => [`Filter ${name}`, values.join(', ')]),
  ];
  const shown = details.filter(([, text]) => text);
  const width = Math.max(...shown.map(([name]) => name.length)) + 2;
  print();
  for (const [name, text] of shown) print(styled('dim', name.padEnd(width)), text as string);
  printContent(page.content);
}

function printSkipped({ file, url, skipped, because }: Of<'skipped'>, { state }: Context): void {
  const { why, wayOut } = REASONS[skipped];
  headline('yellow', `${url ?? shortPath(file)} is skipped: ${why}${because ? `, since ${because}` : ''}.`);
  if (url && url !== file) print(`File: ${shortPath(file)}`);
  print(skipped === 'opted-out' && because ? 'Change that where it is set, and build again.' : wayOut);
  if (state?.hasPage) {
    print(
      `The bundle in ${shortPath(state.bundle)} does have it, so it is older or was built with other options.`,
    );
  }
}

function printMissing(wanted: string, { similar, unplaced }: Of<'missing'>): void {
  headline('yellow', `${wanted} is not among the pages that were read.`);
  print(
    'Does the build write a file for it? Drafts, pages dated in the future and pages that a server renders',
  );
  print('on demand have none. If it has one, do the options "include" and "exclude" let it through?');
  printList('These end alike:', similar);
  printList(
    'These were skipped before their URLs were known. Inspect one by this name:',
    unplaced.map(shortPath),
  );
}

export function printInspection(wanted: string, inspection: Inspection, context: Context): void {
  const { finding, isGuess, problems, warnings } = inspection;
  if (isGuess) print(`Taking ${wanted} to mean the page whose address ends most alike:`);
  if (finding.outcome === 'indexed') printIndexed(finding, context);
  else if (finding.outcome === 'skipped') printSkipped(finding, context);
  else if (finding.outcome === 'missing') printMissing(wanted, finding);
  else if (finding.outcome === 'unread') {
    headline('yellow', `${shortPath(finding.file)} is there, but is not read.`);
    print(
      'The option "include" or "exclude" leaves it out, or a name in its path starts with a dot, or it is',
    );
    print('not HTML or Markdown. Change the option, or spell the name out in "include".');
  } else
    headline('yellow', `${finding.url ?? shortPath(finding.file)} cannot be indexed while the build fails.`);

  for (const warning of warnings) printProblem('warning', warning);
  for (const problem of problems) printProblem('error', problem);
  if (context.isSecondHand && finding.outcome === 'indexed' && context.state?.hasPage !== false) {
    print();
    print(
      `This is the built HTML alone. To include front matter and the integration's options, ${ASK_THE_BUILD}.`,
    );
  }
}
