import { quote } from '../words';
import { type Choice, isNone, positionOf } from './choices';
import type { Claim } from './claims';
import { Doubt } from './grid';
import { type Field, readHeader, unitIn } from './headers';
import { type Layout, sameText } from './layout';
import type { Profile } from './profile';
import { CHOSEN } from './weigh';

export function chosenClaims({ header }: Layout, choices: Choice[], profiles: Profile[]) {
  const off = new Set<Field>();
  const last = profiles.at(-1)?.index ?? 0;
  const byIndex = new Map(profiles.map((profile) => [profile.index, profile]));
  const chosen = choices.flatMap((choice): Claim[] => {
    const position = positionOf(choice);
    const index =
      position === undefined
        ? header.findIndex((cell) => sameText(cell, choice.column))
        : position - 1;
    if (index < 0 && isNone(choice)) {
      off.add(choice.meaning.field);
      return [];
    }
    if (index < 0 || index > last) throw new Doubt(`There is no column ${quote(choice.column)}.`);
    const profile = byIndex.get(index) ?? {
      index,
      header: '',
      kind: 'empty',
      cells: [],
      given: [],
    };
    const { unit, dateOrder, key } = readHeader(header[index]) ?? {};
    const { meaning } = choice;
    const anyUnit = meaning.unit ?? unit ?? unitIn(profile.header);
    return [{ ...meaning, unit: anyUnit, dateOrder, key, profile, strength: CHOSEN }];
  });
  if (new Set(chosen.map(({ profile }) => profile.index)).size < chosen.length)
    throw new Doubt('--columns gives one column to two fields.');
  return { chosen, off };
}
