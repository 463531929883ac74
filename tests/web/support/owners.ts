/** The tables in `tests/web/tables`, and a reading in the words in which those files give the right one. */
import { readdirSync, readFileSync } from 'node:fs';
import { parse, QuestionError } from '../../../web/formats/parse';

const folder = new URL('../tables/', import.meta.url);

/** A case is "=== title {options}", the table, "---", and the right reading. */
export const cases = readdirSync(folder).flatMap((file) =>
  readFileSync(new URL(file, folder), 'utf8')
    .split(/^=== /m)
    .slice(1)
    .map((text) => {
      const [, title, options = '{}', table, right] =
        /^(.*?)(?: (\{.*?\}))?\n(.*)^---\n(.*)/ms.exec(text);
      return {
        title: `${file}: ${title}`,
        options: JSON.parse(options),
        table,
        right: right.trim(),
      };
    }),
);

/** The sentence and each job without its `extra`; or the question, with the roles that it suggests. */
export async function readingOf(table: string, options: object): Promise<string> {
  try {
    const { instance, understood } = await parse(table, options);
    const jobs = instance.jobs.map(({ extra, ...job }) =>
      JSON.stringify(job)
        .slice(1, -1)
        .replaceAll('"', '')
        .replace(/(T\d\d:\d\d):00/g, '$1'),
    );
    return [understood.sentence, ...jobs].join('\n');
  } catch (error) {
    if (!(error instanceof QuestionError)) throw error;
    const { question } = error;
    return question.kind === 'columns'
      ? `asks: ${question.cause}\n${question.roles.join(', ')}`
      : `asks for ${question.kind}`;
  }
}
