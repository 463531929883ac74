/** What a planner does in the Plan mode, for a visitor of `visitor.js`. */
import { check } from '../../dist/library/index.js';

export class Planner {
  /** `host` holds the session: the site's app, or an element. */
  constructor(you, host = 'slotwise-app') {
    this.you = you;
    this.page = you.page;
    this.host = you.page.locator(host);
    this.timeline = you.page.locator('slotwise-plan-timeline');
  }

  headline() {
    return this.you.text('slotwise-plan h2');
  }

  instance() {
    return this.host.evaluate(({ session }) => session.state.instance);
  }

  /** Does something, and gives its result once the verifier has passed it. */
  async planned(action) {
    const result = await this.you.solved(action);
    const { valid, problems } = await check(await this.instance(), result);
    if (!valid) throw new Error(problems.join('\n'));
    return result;
  }

  goal(objective) {
    return this.page.getByLabel('Goal', { exact: true }).selectOption(objective);
  }

  async addRule(title) {
    await this.you.button('+ Rule').click();
    await this.page.getByRole('button', { name: new RegExp(`^${title}`) }).click();
  }

  apply() {
    return this.planned(() => this.you.button('Apply').click());
  }

  /** The middle of a job's block on the screen, and how far apart two lanes are there. */
  block(id) {
    return this.timeline.evaluate(({ painter, playback, layout, shadowRoot }, wanted) => {
      const { x, y, w, h } = painter.picture.spots.find(
        ({ run, job }) => run && playback.problem.jobs[job].id === wanted,
      );
      const { left, top, width } = shadowRoot.querySelector('canvas').getBoundingClientRect();
      const scale = width / painter.picture.width;
      const [middle, lane] = [top + (y + h / 2) * scale, layout.lanes.rowHeight * scale];
      return { x: left + (x + w / 2) * scale, y: middle, width: w * scale, lane };
    }, id);
  }

  /** `lengths` of the block itself to the right, and `lanes` down. */
  async drag(id, { lengths = 0, lanes = 0 }) {
    await this.timeline.scrollIntoViewIfNeeded();
    const { x, y, width, lane } = await this.block(id);
    await this.page.mouse.move(x, y);
    await this.page.mouse.down();
    await this.page.mouse.move(x + lengths * width, y + lanes * lane, { steps: 3 });
    await this.page.mouse.up();
  }

  drawnText() {
    return this.timeline.evaluate(({ painter }) =>
      painter.picture.layers
        .flatMap(({ shapes }) => shapes)
        .flatMap((shape) => [shape, shape.label, ...(shape.lines ?? [])])
        .flatMap((words) => words?.text ?? []),
    );
  }

  /** The sections on paper, each with its title and the cells of its rows. */
  async printed(choice) {
    // The browser's own dialog would stay open for good.
    await this.page.evaluate(() => {
      window.print = () => dispatchEvent(new Event('beforeprint'));
    });
    await this.you.button('Print').click();
    if (choice) await this.you.button(choice).click();
    await this.page.emulateMedia({ media: 'print' });
    const sections = this.page.locator('slotwise-print-sheet section:visible');
    await sections.first().waitFor();
    const buttons = await this.page.locator('button:visible').count();
    const found = await sections.evaluateAll((all) =>
      all.map((section) => ({
        title: section.querySelector('h2').textContent,
        rows: [...section.querySelectorAll('tbody tr')].map((row) =>
          [...row.cells].map((cell) => cell.textContent),
        ),
      })),
    );
    await this.page.emulateMedia({ media: 'screen' });
    return { sections: found, buttons };
  }
}
