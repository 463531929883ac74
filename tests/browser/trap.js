import { packLink } from '../../web/formats/link';

/** Greedy takes one job where two fit. */
export const trap = {
  name: 'Trap',
  jobs: [
    { id: 'Quick', deadline: 3, length: 1 },
    { id: 'Urgent', deadline: 2, length: 2 },
  ],
};
export const linkTo = (state) => `#${packLink({ instance: trap, algorithm: 'greedy', ...state })}`;
