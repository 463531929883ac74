/** A table's columns, each with its first cells and a menu of what it can be. */
import { css, html, nothing } from 'lit';
import { customElement, property } from 'lit/decorators.js';
import { live } from 'lit/directives/live.js';
import { ROLES } from '../../formats/reading';
import { controls } from '../../views/common/styles';
import { textOf, View } from '../../views/common/view';

export interface ColumnRole {
  header: string;
  /** From 1. */
  position: number;
  cells: string[];
  role: string;
}

const LENGTHS = {
  'length (min)': 'minutes',
  'length (h)': 'hours',
  'length (days)': 'days',
  'length (s)': 'seconds',
};
const MENU = Object.entries(ROLES).flatMap(([role, words]): string[][] => [
  [role, words],
  ...(role === 'length'
    ? Object.entries(LENGTHS).map(([timed, unit]) => [timed, `Length in ${unit}`])
    : []),
]);

const fieldOf = (role: string) =>
  ({ label: 'id', start: 'release', end: 'deadline' })[role] ?? role.replace(/ \(.*/, '');
const holdsClocks = ({ cells }: ColumnRole) => cells.some((cell) => /^(\d\d?:\d\d|PT)/.test(cell));

/** A field has one column, except that a time may have its day in one and its hour in another. */
function clash(one: ColumnRole, other: ColumnRole): boolean {
  const fields = [one, other].map(({ role }) => fieldOf(role));
  const points = fields.filter((field) => field === 'release' || field === 'deadline');
  if (fields.includes('range') && points.length > 0) return true;
  return (
    fields[0] === fields[1] && (points.length === 0 || holdsClocks(one) === holdsClocks(other))
  );
}

/** Fires `roles` with all the columns, after each change. */
@customElement('slotwise-column-roles')
export class ColumnRoles extends View {
  static override styles = [
    controls,
    css`
      ul { padding: 0; list-style: none; }
      li { display: grid; grid-template-columns: minmax(0, 1fr) min(210px, 48%); gap: 12px; align-items: center; padding: 7px 0; border-top: 1px solid var(--rule); }
      p { overflow: hidden; text-overflow: ellipsis; white-space: nowrap; }
      b { font-weight: 600; }
      @media (max-width: 480px) { li { grid-template-columns: minmax(0, 1fr); gap: 4px; } }
      .kept b, .kept select { color: var(--muted); font-weight: 400; }
    `,
  ];

  @property({ attribute: false }) columns: ColumnRole[] = [];

  private assign(column: ColumnRole, role: string): void {
    const changed = { ...column, role };
    const others = (other: ColumnRole) =>
      clash(changed, other) ? { ...other, role: 'extra' } : other;
    this.emit(
      'roles',
      this.columns.map((other) => (other === column ? changed : others(other))),
    );
  }

  protected override render() {
    const item = (column: ColumnRole) => {
      const { header, cells, role } = column;
      const own = MENU.some(([listed]) => listed === role)
        ? []
        : [[role, role.replace(/:"(.*)"/, ' on $1')]];
      return html`<li class=${role === 'extra' ? 'kept' : nothing}>
        <div><p><b>${header}</b></p><p class="hint">${
          cells
            .filter((cell) => cell.trim())
            .slice(0, 3)
            .join(' · ') || 'empty at the top'
        }</p></div>
        <select aria-label="Meaning of ${header}" @change=${(event: Event) => this.assign(column, textOf(event))}>
          ${[...own, ...MENU].map(([value, words]) => html`<option value=${value ?? ''} .selected=${live(value === role)}>${words}</option>`)}
        </select></li>`;
    };
    return html`<ul aria-label="The columns">${this.columns.map(item)}</ul>`;
  }
}
