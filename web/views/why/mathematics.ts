/** The formulas of an LP as MathML. */
import { html, mathml, type TemplateResult } from 'lit';

type Part = TemplateResult;

export function mathematics(formula: string): Part {
  const tokens = formula.match(/\d+|\S/gu) ?? [];
  let at = 0;

  function atom(): Part {
    const token = tokens[at++] ?? '';
    if (token === '{') {
      const inside = row();
      at++;
      return inside;
    }
    if (token === 'Σ') return mathml`<mo class="sum" movablelimits="false">∑</mo>`;
    if (/\d/.test(token)) return mathml`<mn>${token}</mn>`;
    if (/\p{L}/u.test(token)) return mathml`<mi mathvariant="normal">${token}</mi>`;
    return mathml`<mo stretchy="false">${token}</mo>`;
  }

  function after(mark: string): Part | null {
    if (tokens[at] !== mark) return null;
    at++;
    return atom();
  }

  function scripted(): Part {
    const sum = tokens[at] === 'Σ';
    const [base, under, over, divisor] = [atom(), after('_'), after('^'), after('/')];
    if (divisor) return mathml`<mfrac>${base}${divisor}</mfrac>`;
    if (under && over) return mathml`<msubsup>${base}${under}${over}</msubsup>`;
    if (under)
      return sum ? mathml`<munder>${base}${under}</munder>` : mathml`<msub>${base}${under}</msub>`;
    return over ? mathml`<msup>${base}${over}</msup>` : base;
  }

  function row(): Part {
    const parts: Part[] = [];
    while (at < tokens.length && tokens[at] !== '}') parts.push(scripted());
    return mathml`<mrow>${parts}</mrow>`;
  }

  return html`<math displaystyle="true">${row()}</math>`;
}
