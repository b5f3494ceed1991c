const COLORS = { ours: '#2457d6', theirs: '#b4bac4', text: '#1b1f27' };
const LABEL_WIDTH = 170;
const PANEL_WIDTH = 240;
const LONGEST_BAR = 160;
const BAR_HEIGHT = 13;
const ROW_HEIGHT = 42;
const TOP = 72;
const MARGIN = 16;

const text = (x, y, content, attributes = '') => `<text x="${x}" y="${y}"${attributes}>${content}</text>`;

const bar = (x, y, width, color, label) =>
  `<rect x="${x}" y="${y}" width="${width}" height="${BAR_HEIGHT}" rx="2" fill="${color}"/>` +
  text(x + width + 6, y + BAR_HEIGHT - 2, label, ' font-size="12"');

/** Draws a pair of bars for each figure and site, each pair scaled to its longer bar. */
export function drawChart(rows) {
  const sites = [...new Set(rows.map(({ site }) => site))];
  const figures = [...new Set(rows.map(({ figure }) => figure))];
  const left = (site) => LABEL_WIDTH + sites.indexOf(site) * PANEL_WIDTH;
  const top = (figure) => TOP + figures.indexOf(figure) * ROW_HEIGHT;
  const width = LABEL_WIDTH + sites.length * PANEL_WIDTH;
  const height = TOP + figures.length * ROW_HEIGHT;

  const pairs = rows.flatMap(({ figure, site, ...values }) =>
    ['ours', 'theirs'].map((side, index) => {
      const length = Math.round((values[side] / Math.max(values.ours, values.theirs)) * LONGEST_BAR);
      const y = top(figure) + index * (BAR_HEIGHT + 2);
      return bar(left(site), y, Math.max(1, length), COLORS[side], figure.format(values[side]));
    }),
  );
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="0 0 ${width} ${height}" role="img" font-family="system-ui, sans-serif" font-size="13" fill="${COLORS.text}">`,
    '<title>The costs of Sitesift and Pagefind</title>',
    `<rect width="${width}" height="${height}" rx="8" fill="#fff"/>`,
    text(MARGIN, MARGIN + BAR_HEIGHT - 2, 'Shorter is better', ' font-size="12"'),
    bar(LABEL_WIDTH, MARGIN, BAR_HEIGHT, COLORS.ours, 'Sitesift'),
    bar(LABEL_WIDTH + 90, MARGIN, BAR_HEIGHT, COLORS.theirs, 'Pagefind'),
    ...sites.map((site) => text(left(site), TOP - 12, site, ' font-weight="600"')),
    ...figures.map((figure) => text(MARGIN, top(figure) + BAR_HEIGHT + 5, figure.name)),
    ...pairs,
    '</svg>\n',
  ].join('\n');
}
