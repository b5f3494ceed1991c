import { html, nothing } from 'lit/html.js';
import type { Answer } from '../answer.js';
import type { Controller } from '../controller.js';
import { chosenValues } from '../request.js';
import { formatNumber, labelOf } from '../strings.js';

/** A facet's values in plain sight, and all that it lists once unfolded. */
const VISIBLE_VALUES = 8;
const MAX_VALUES = 200;

function facetView(ui: Controller, name: string, counts: Answer['results']['facets'][string]) {
  const { request, strings, settings } = ui.model;
  const chosen = chosenValues(request, name);
  const values = counts.slice(0, MAX_VALUES).map(({ value, count }) => ({ value: String(value), count }));
  // A ticked value stays on show when nothing has it, or it could not be unticked.
  for (const value of chosen) {
    if (values.some((listed) => listed.value === value)) continue;
    values.push({ value, count: counts.find((counted) => String(counted.value) === value)?.count ?? 0 });
  }
  if (!values.length) return nothing;

  const toggle = (value: string) => {
    const others = request.chosen.filter((pair) => pair[0] !== name || pair[1] !== value);
    ui.ask({ chosen: chosen.includes(value) ? others : [...others, [name, value]] });
  };
  const boxes = values.map(
    ({ value, count }) => html`<label part="facet-value">
      <input type="checkbox" .checked=${chosen.includes(value)} @change=${() => toggle(value)}>
      <bdi>${value}</bdi> <span part="facet-count">${formatNumber(count, settings.locale)}</span>
    </label>`,
  );
  const folded = boxes.splice(VISIBLE_VALUES);
  const hasFoldedChoice = values.slice(VISIBLE_VALUES).some(({ value }) => chosen.includes(value));
  return html`<fieldset part="facet">
    <legend part="heading">${labelOf(strings, name)}</legend>
    ${boxes}
    ${folded.length ? html`<details ?open=${hasFoldedChoice}><summary>+${folded.length}</summary>${folded}</details>` : nothing}
  </fieldset>`;
}

export function facetsView(ui: Controller, { results, request }: Answer) {
  const { strings } = ui.model;
  const facets = new Map(Object.entries(results.facets));
  for (const [name] of request.chosen) if (!facets.has(name)) facets.set(name, []);
  const views = [...facets].map(([name, counts]) => facetView(ui, name, counts));
  if (views.every((view) => view === nothing)) return nothing;
  const clear = () => {
    ui.input.focus();
    ui.ask({ chosen: [] });
  };
  return html`<div part="facets" role="group" aria-label=${strings.filters}>
    ${views}
    ${request.chosen.length ? html`<button part="button" @click=${clear}>${strings.clearFilters}</button>` : nothing}
  </div>`;
}

export function sortView(ui: Controller, { sorts }: Answer) {
  const { strings, request } = ui.model;
  if (!sorts.length) return nothing;
  const label = (sort: string) => {
    if (!sort) return strings.relevance;
    if (sort === 'date') return strings.oldest;
    if (sort === '-date') return strings.newest;
    if (sort === 'title') return labelOf(strings, sort);
    return sort[0] === '-' ? `${labelOf(strings, sort.slice(1))} ↓` : `${labelOf(strings, sort)} ↑`;
  };
  return html`<label class="sort">${strings.sort}
    <select part="sort" @change=${(event: Event) => ui.ask({ sort: (event.target as HTMLSelectElement).value })}>
      ${['', ...sorts].map(
        (sort) => html`<option value=${sort} .selected=${sort === request.sort}>${label(sort)}</option>`,
      )}
    </select>
  </label>`;
}
