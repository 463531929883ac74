/** Pasting and opening tables: what the page says that it understood, and what it asks. */
import { expect, test } from 'vitest';
import { eventually, expectNoViolation, useSite } from './visitor.js';

const visit = useSite();

const ROTA = 'Name\tStart\tEnd\tPriority\nTill\t1\t4\t1\nDoor\t2\t5\t3\nTill\t5\t6\t2\n';

test('repeated names are asked about, and any column can change its role, after a reload too', async () => {
  const you = await visit();
  await you.paste(ROTA);
  const separate = you.page.getByRole('button', { name: /^Separate jobs/ });
  expect((await you.solved(() => separate.click())).value).toBe(5);
  await eventually(() => you.text('slotwise-reading p')).toContain(
    '3 jobs at fixed times, named by Name',
  );
  await you.page.reload();
  await you.result();

  await you.button('Change columns').click();
  await you.page.getByLabel('In Priority').selectOption('rank');
  await expectNoViolation(you, 'the columns');
  expect((await you.solved(() => you.button('Read again').click())).unscheduled).toEqual(['Door']);
  await you.button('Change columns').click();
  await you.page.getByLabel('Meaning of Priority').selectOption('extra');
  expect((await you.solved(() => you.button('Read again').click())).value).toBe(2);
});

test("a table keeps what the user has set, and nothing of the example's", async () => {
  const you = await visit();
  const table = 'Talk,Start,End\na,1,4\nb,2,5\nc,3,6\n';
  expect((await you.open(table, 'first.csv')).value).toBe(1);
  await you.solved(() => you.page.getByRole('combobox', { name: 'Goal' }).selectOption('machines'));
  expect((await you.open(table, 'second.csv')).value).toBe(3);
  await you.page.getByText('Kept your goal.').first().waitFor({ state: 'attached' });
  expect((await you.open(`# objective: coverage\n${table}`, 'third.csv')).value).toBe(5);
});

test('a table of due dates is asked when work begins, and its plan is saved as a calendar', async () => {
  const you = await visit();
  await you.give('Task,Due,Hours\nEssay,2027-03-15 11:00,2\n', 'week.csv');
  await you.page.getByLabel('Work can begin', { exact: true }).fill('2027-03-15T09:00');
  await you.solved(() =>
    you.page.getByRole('dialog').getByRole('button', { name: 'Open' }).click(),
  );
  await you.button('Export').click();
  const { name, bytes } = await you.download(() => you.button('Schedule as ICS').click());
  expect(name).toBe('week-schedule.ics');
  expect(String(bytes)).toContain('DTSTART:20270315T090000\r\nDTEND:20270315T110000');
});
