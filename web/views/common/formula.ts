import { html } from 'lit';

/** `x_j`, `x^k`, `x^(k+1)` and `x_{ij}`. A subscript is a letter or two, so a name keeps its underscore. */
const SCRIPT =
  /(\^(?:\([^()]*\)|\{[^}]*\}|[\p{L}\d]+)|_(?:\{[^}]*\}|(?:max|min|[\p{L}\d]{1,2})(?![\p{L}\d])))/u;

/** The catalogue's plain text, with its subscripts and superscripts set. */
export const formula = (text: string) =>
  text.split(SCRIPT).map((part, at) => {
    if (at % 2 === 0) return part;
    const script = part.slice(1).replace(/^[({](.*)[)}]$/, '$1');
    return part[0] === '^' ? html`<sup>${script}</sup>` : html`<sub>${script}</sub>`;
  });
