/** Where a piece of text stands. An element hands these bits down to all that it contains. */
export enum Context {
  Main = 1 << 0,
  Article = 1 << 1,
  /** In an element marked `data-search-body`. */
  Body = 1 << 2,
  /** In an element that matches the root selector. */
  Root = 1 << 3,
  /** In the site's header, or in a link to its home page. */
  Banner = 1 << 4,
  Breadcrumb = 1 << 5,
  /** In something that may turn out to be navigation. */
  Furniture = 1 << 6,
  /** In a section, figure or quotation, whose `<header>` is its own and not the site's. */
  Section = 1 << 7,
  /** In a figure or quotation, whose `<footer>` names its source. */
  Figure = 1 << 8,
  Code = 1 << 9,
  /** Blocks here part words but do not end the passage. */
  OnePassage = 1 << 10,
  Heading = 1 << 11,
  Term = 1 << 12,
  Link = 1 << 13,
  /** In a link to this site, and in one to this page. */
  SiteLink = 1 << 14,
  PageLink = 1 << 15,
  Superscript = 1 << 16,
  /** Not text that a visitor reads. */
  Muted = 1 << 17,
  /** Left out by the owner. */
  Excluded = 1 << 18,
  /** Left out by the owner, metadata and all. */
  Sealed = 1 << 19,
  /** In a script, template, image or the like, whose elements are not the page's. */
  Inert = 1 << 20,
  /** In a box whose class calls it a title. */
  Titled = 1 << 21,
  /** Where numbers that stand alone are line numbers. */
  Gutter = 1 << 22,
  /** In a `<pre>`. */
  Listing = 1 << 23,
  /** In a table or a list of definitions. */
  Tabular = 1 << 24,
  /** In the name of a tab. */
  Tabs = 1 << 25,
  /** In a note that a footnote mark leads to, or in a box of such notes in the content's footer. */
  Footnote = 1 << 26,
  /** In an element whose class says that it holds a formula. */
  Formula = 1 << 27,
  /** In the source of a diagram. */
  Diagram = 1 << 28,

  Landmark = Main | Body | Root,
  Content = Landmark | Article,
  NoText = Muted | Excluded,
  /** Bits that a landmark clears: a `<main>` inside an unclosed `<nav>` is no navigation. */
  Guessed = Furniture | Banner | Breadcrumb | Muted | Titled,
}
