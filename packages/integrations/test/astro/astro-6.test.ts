import { getAstro } from './support/astro.js';
import { describeDev } from './support/dev-suite.js';
import { describeBuild } from './support/journal-suite.js';
import { describeTheme } from './support/theme-suite.js';
import { useBrowser } from './support/visitor.js';

const astro = await getAstro(6);
const open = useBrowser();

describeBuild(astro, open);
describeDev(astro, open);
describeTheme(astro);
