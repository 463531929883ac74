/** The names of weekdays and months, in English and in the larger languages of western Europe. */

const MONTHS =
  'january february march april may june july august september october november december'.split(
    ' ',
  );
const DAYS = 'monday tuesday wednesday thursday friday saturday sunday'.split(' ');
/** As timetables write them: "MWF", "TTh", "TR". */
const INITIALS = /Mo?|Th|Tu?|We?|R|Fr?|Su|Sa?|U/g;

/** 1 January 2001 was a Monday, so the days from then on serve for weekdays and for day numbers. */
export const NOMINAL_START = Date.UTC(2001, 0, 1) / 1000;

const positions = (...languages: string[]) =>
  new Map(languages.flatMap((names) => names.split(' ').map((name, i) => [name, i] as const)));

const FOREIGN_DAYS = positions(
  'montag dienstag mittwoch donnerstag freitag samstag sonntag',
  'lundi mardi mercredi jeudi vendredi samedi dimanche',
  'lunes martes miércoles jueves viernes sábado domingo',
  'lunedì martedì mercoledì giovedì venerdì sabato domenica',
  'maandag dinsdag woensdag donderdag vrijdag zaterdag zondag',
  'segunda-feira terça-feira quarta-feira quinta-feira sexta-feira',
);
const FOREIGN_MONTHS = positions(
  'januar februar märz april mai juni juli august september oktober november dezember',
  'janvier février mars avril mai juin juillet août septembre octobre novembre décembre',
  'enero febrero marzo abril mayo junio julio agosto septiembre octubre noviembre diciembre',
  'gennaio febbraio marzo aprile maggio giugno luglio agosto settembre ottobre novembre dicembre',
  'januari februari maart april mei juni juli augustus september oktober november december',
);

/** From 1; 0 where it is no month. */
export function monthOf(name = ''): number {
  const word = name.toLowerCase();
  const english = MONTHS.findIndex((month) => month.startsWith(word));
  return 1 + (english >= 0 ? english : (FOREIGN_MONTHS.get(word) ?? -1));
}

/** From 0 for Monday; -1 where it is no weekday. */
function weekdayOf(name: string): number {
  const word = name.toLowerCase().replace(/\.$/, '');
  if (word.length < 2) return -1;
  const english = DAYS.findIndex((day) => `${day}s`.startsWith(word));
  return english >= 0 ? english : (FOREIGN_DAYS.get(word) ?? -1);
}

/** The days of "Tuesday", "Mon/Wed", "Mon-Fri", "weekdays" or "MWF", from 0 for Monday. */
export function readWeekdays(text: string): number[] | undefined {
  if (text.length > 80 || /\d/.test(text)) return undefined;
  if (/^(daily|every ?day)$/i.test(text)) return [0, 1, 2, 3, 4, 5, 6];
  if (/^week ?days$/i.test(text)) return [0, 1, 2, 3, 4];
  if (/^week ?ends?$/i.test(text)) return [5, 6];
  const parts = text.replace(/ ?[-–—] ?| to /g, '-').split(/(?:[,;/&+ ]|\band\b)+/);
  const days = parts.flatMap((part) => {
    const whole = weekdayOf(part);
    const [from = -1, to = -1] = part.split('-').map((name) => weekdayOf(name));
    if (whole >= 0 || from < 0 || to < 0) return [whole];
    return Array.from({ length: ((to - from + 7) % 7) + 1 }, (_, i) => (from + i) % 7);
  });
  if (!days.includes(-1)) return [...new Set(days)];
  const letters = text.replace(/[,/ ]/g, '');
  const initials = letters.match(INITIALS) ?? [];
  const lettered = initials.map((initial) => {
    const two = weekdayOf(initial);
    return two >= 0 ? two : 'MTWRFSU'.indexOf(initial);
  });
  const inOrder = lettered.every((day, i) => day > (lettered[i - 1] ?? -1));
  return letters && initials.join('') === letters && inOrder ? lettered : undefined;
}

export const shortWeekday = (day: number) => DAYS[day]?.slice(0, 3) ?? '';
export const monthName = (month: number) =>
  (MONTHS[month] ?? '').replace(/^./, (letter) => letter.toUpperCase());
