/** The one script of the site's pages, so that the solver is downloaded once. */
import { SlotWise } from '../embed/element';
import { reportToHost } from '../embed/frame';
import { compiledModule } from '../engine/module';
import { messageOf } from '../support/errors';
import { themeRules } from '../views/common/theme';
import { Errata } from './articles/errata';
import { Guide } from './articles/guide';
import { startSolverPage } from './solver-page';

function framedElement(): HTMLElement {
  const element = new SlotWise();
  for (const [name, value] of new URLSearchParams(location.search))
    if (SlotWise.observedAttributes.includes(name)) element.setAttribute(name, value);
  element.link = location.hash || undefined;
  element.style.margin = '0';
  document.body.style.background = 'none';
  return element;
}

/** Nothing else is shown, so that no other instance is taken for the link's. */
function brokenLink(error: unknown): HTMLElement {
  const notice = Object.assign(document.createElement('p'), { id: 'loading', role: 'alert' });
  const onward = { href: location.pathname, textContent: 'Open Slotwise without it' };
  notice.append(
    `The link was not opened. ${messageOf(error)} `,
    Object.assign(document.createElement('a'), onward),
  );
  addEventListener('hashchange', () => location.reload());
  return notice;
}

async function solverPage(): Promise<HTMLElement> {
  const page = await startSolverPage(document.querySelector('input') as HTMLInputElement);
  // Drawing holds this thread, so the worker gets its module first and starts meanwhile. If that
  // fails, the first solve says so.
  await compiledModule().catch(() => {});
  return page;
}

const PAGES: Record<string, () => HTMLElement | Promise<HTMLElement>> = {
  index: () => solverPage().catch(brokenLink),
  guide: () => new Guide(),
  errata: () => new Errata(),
  embed: framedElement,
};

document.head.append(
  Object.assign(document.createElement('style'), { textContent: themeRules(':root') }),
);
reportToHost();
void Promise.resolve(PAGES[document.body.id]?.()).then(
  (page) => page && document.querySelector('#loading')?.replaceWith(page),
);
