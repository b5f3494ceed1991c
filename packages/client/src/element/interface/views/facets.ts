import { html, nothing } from 'lit/html.js';
import type { Results } from '../../../search/types.js';
import { chosenValues } from '../request.js';
import { formatNumber, labelOf } from '../strings.js';
import type { Actions, ViewModel } from './types.js';

type Counts = Results['facets'][string];

/** A facet's values in plain sight: in a column beside the hits, and in a line above them. */
const VISIBLE_ON_PAGE = 8;
const VISIBLE_IN_PANEL = 5;
/** All that a facet lists once it is unfolded. */
const MAX_VALUES = 200;

function facetView(model: ViewModel, actions: Actions, name: string, counts: Counts) {
  const { request, strings, settings } = model;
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
    actions.ask({ chosen: chosen.includes(value) ? others : [...others, [name, value]] });
  };
  const boxes = values.map(
    ({ value, count }) => html`<label part="facet-value">
      <input type="checkbox" .checked=${chosen.includes(value)} @change=${() => toggle(value)}>
      <bdi>${value}</bdi> <span part="facet-count">${formatNumber(count, settings.locale)}</span>
    </label>`,
  );
  const visible = settings.mode === 'page' ? VISIBLE_ON_PAGE : VISIBLE_IN_PANEL;
  const folded = boxes.splice(visible);
  const hasFoldedChoice = values.slice(visible).some(({ value }) => chosen.includes(value));
  return html`<fieldset part="facet">
    <legend part="heading">${labelOf(strings, name)}</legend>
    ${boxes}
    ${folded.length ? html`<details ?open=${hasFoldedChoice}><summary>+${folded.length}</summary>${folded}</details>` : nothing}
  </fieldset>`;
}

export function facetsView(model: ViewModel, actions: Actions) {
  const { answer, strings, settings } = model;
  if (!answer) return nothing;
  const { chosen } = answer.request;
  const facets = new Map(Object.entries(answer.results.facets));
  for (const [name] of chosen) if (!facets.has(name)) facets.set(name, []);
  const views = [...facets].map(([name, counts]) => facetView(model, actions, name, counts));
  if (views.every((view) => view === nothing)) return nothing;
  const layout = settings.mode === 'page' && !model.isNarrow ? 'column' : 'chips';
  return html`<div part="facets" class=${layout} role="group" aria-label=${strings.filters}>
    ${views}
    ${chosen.length ? html`<button part="button" @click=${() => actions.clearFilters()}>${strings.clearFilters}</button>` : nothing}
  </div>`;
}

export function sortView({ answer, strings, request }: ViewModel, actions: Actions) {
  if (answer?.kind !== 'hits' || !answer.sorts.length) return nothing;
  const label = (sort: string) => {
    if (!sort) return strings.relevance;
    if (sort === 'date') return strings.oldest;
    if (sort === '-date') return strings.newest;
    if (sort === 'title') return labelOf(strings, sort);
    return sort[0] === '-' ? `${labelOf(strings, sort.slice(1))} ↓` : `${labelOf(strings, sort)} ↑`;
  };
  return html`<label class="sort">${strings.sort}
    <select part="sort" @change=${(event: Event) => actions.ask({ sort: (event.target as HTMLSelectElement).value })}>
      ${['', ...answer.sorts].map(
        (sort) => html`<option value=${sort} .selected=${sort === request.sort}>${label(sort)}</option>`,
      )}
    </select>
  </label>`;
}
