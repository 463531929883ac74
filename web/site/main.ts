/** The one script of the site's three pages, so that the solver is downloaded once. */
import { themeRules } from '../views/palette';
import { Errata } from './errata';
import { Guide } from './guide';
import { startSolverPage } from './solver-page';

document.head.append(
  Object.assign(document.createElement('style'), { textContent: themeRules(':root') }),
);

const input = document.querySelector<HTMLInputElement>('input[type="file"]');
const page = input
  ? startSolverPage(input)
  : document.body.id === 'errata'
    ? new Errata()
    : new Guide();
document.querySelector('#loading')?.replaceWith(page);
