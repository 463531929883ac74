import { expect, test } from 'vitest';
import { PLANS } from '../../web/examples/lifelike-plans';
import { OBJECTIVES } from '../../web/results/wording';
import { useSite } from './visitor.js';

const visit = useSite();

test('the gallery opens each real plan, and another goal keeps its rules', async () => {
  const you = await visit();
  for (const { id, instance } of PLANS) {
    const result = await you.example(OBJECTIVES[instance.objective].name, id);
    expect(result.value, id).toBeGreaterThan(0);
  }
  await you.solved(() => you.page.getByLabel('Goal', { exact: true }).selectOption('makespan'));
  const shown = await you.page
    .locator('slotwise-app')
    .evaluate((app) => app.session.state.instance);
  expect(shown).toMatchObject({ objective: 'makespan', closed: PLANS.at(-1).instance.closed });
});
