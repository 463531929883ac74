/** Keeps what a reader does in an element's Your turn through a reload of the host's page. */
import { attemptIn, guessesIn } from '../formats/attempt';
import { checksum } from '../formats/link';
import type { Session } from '../session/session';
import { EXERCISES } from '../session/state';

const PREFIX = 'slotwise.turn.v1';

/** The tab's storage is the host's own: nothing is written to it before the reader's first move. */
export function keepTurn(session: Session): void {
  const { instance, algorithm, params, seed, exercise: set } = session.state;
  if (session.state.attempt || session.state.guesses) return;
  const keyOf = () =>
    `${PREFIX} ${location.pathname} ${checksum(JSON.stringify([instance, algorithm, params, seed, set]))}`;
  try {
    const any = Object.keys(sessionStorage).some((key) => key.startsWith(PREFIX));
    const kept = any && JSON.parse(sessionStorage.getItem(keyOf()) ?? 'null');
    if (kept)
      session.look({
        exercise: EXERCISES.find((each) => each === kept.exercise),
        attempt: attemptIn(kept.attempt),
        guesses: guessesIn(kept.guesses),
      });
  } catch {
    // A sandboxed frame has no storage, and what is stored may be damaged.
  }
  let saved = session.state;
  session.addEventListener('change', () => {
    const { state } = session;
    const { exercise, attempt, guesses } = state;
    if (state.instance !== instance) return;
    const begun = Boolean(attempt || guesses);
    if (
      attempt === saved.attempt &&
      guesses === saved.guesses &&
      (!begun || exercise === saved.exercise)
    )
      return;
    saved = state;
    // The reload brings back the page's own algorithm, which answers about another do not fit.
    const turn = {
      exercise,
      attempt,
      guesses: state.algorithm === algorithm ? guesses : undefined,
    };
    try {
      if (begun) sessionStorage.setItem(keyOf(), JSON.stringify(turn));
      else sessionStorage.removeItem(keyOf());
    } catch {
      // The attempt stays on show all the same.
    }
  });
}
