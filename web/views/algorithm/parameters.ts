/** Inputs for the parameters of an algorithm or of a family of examples. */
import { css, html } from 'lit';
import { live } from 'lit/directives/live.js';
import type { Parameter, Params } from '../../engine/types';

export const parameterStyles = css`
  .parameter { display: grid; grid-template-columns: minmax(0, 1fr) auto; align-items: center; gap: 0 10px; font-size: 14px; }
  .parameter .field { width: 92px; min-height: 32px; padding: 0 4px 0 8px; }
  .parameter input { grid-area: 1 / 2 / span 2; }
  .parameter input[type='checkbox'] { width: 20px; height: 20px; }
  .parameter .hint { font-size: 12.5px; line-height: 1.25; }
`;

/** A value outside its range is explained by the browser at the input, and goes no further. */
export function parameterInput(
  parameter: Parameter,
  values: Params,
  change: (values: Params) => void,
) {
  const { name, about, kind, min, max } = parameter;
  const value = values[name] ?? parameter.default;
  const take = (event: Event) => {
    const input = event.target as HTMLInputElement;
    if (input.reportValidity())
      change({ ...values, [name]: kind === 'flag' ? input.checked : input.valueAsNumber });
  };
  const input =
    kind === 'flag'
      ? html`<input type="checkbox" .checked=${live(Boolean(value))} @change=${take}>`
      : html`<input class="field" type="number" required min=${min} max=${max}
          step=${kind === 'whole' ? 1 : 'any'} .value=${String(value)} @change=${take}>`;
  return html`<label class="parameter"><span>${name}</span><span class="hint">${about}</span>${input}</label>`;
}
