export const MARKDOWN_EXTENSIONS = ['.md', '.mdx', '.markdown', '.mdown', '.mkd', '.mdoc'];

export function isMarkdownFile(path: string): boolean {
  return MARKDOWN_EXTENSIONS.includes(path.slice(path.lastIndexOf('.')).toLowerCase());
}
