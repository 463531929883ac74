import { nameOf } from './columns';
import { Doubt } from './grid';
import type { Profile } from './profile';

const HOLDS = {
  number: 'numbers',
  clock: 'times',
  day: 'dates',
  moment: 'dates and times',
  weekday: 'weekdays',
  duration: 'durations',
  range: 'ranges',
  flag: 'yes and no',
  text: 'names',
  empty: 'nothing',
};

const SAYS: Record<string, string> = {
  release: 'when a job may start',
  start: 'when a job starts',
  range: 'when a job runs',
  date: 'on which day a job runs',
  deadline: 'when a job is due',
  length: 'how long a job takes',
  after: 'which jobs come first',
};

export function doubt(
  profile: Profile,
  role: string,
  consequence: string,
  holds = HOLDS[profile.kind],
) {
  const flag = (as: string) => {
    const pair = `${as}=${/^[^,="$`\\]+$/.test(profile.header) ? profile.header : profile.index + 1}`;
    return `--columns ${/^[\w=]+$/.test(pair) ? pair : `"${pair}"`}`;
  };
  return new Doubt(
    `The column ${nameOf(profile)} holds ${holds}, and may say ${SAYS[role]}. Without it, ${consequence}.`,
    new Map([[profile.index, role]]),
    `Read it with ${flag(role)}, or leave it out with ${flag('extra')}.`,
  );
}
