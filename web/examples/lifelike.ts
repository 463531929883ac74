/** Small, lifelike instances of every objective. Their ids are public: `#example=ID` names them. */
import { PLANS } from './lifelike-plans';
import { THROUGHPUT } from './lifelike-throughput';
import { type NamedExample, table } from './named-example';

export const NAMED: NamedExample[] = [
  ...THROUGHPUT,
  {
    id: 'help-desk',
    about: 'Each volunteer gives some hours within a window. Keep the desk staffed for longest.',
    algorithm: 'sweep',
    instance: {
      name: 'Help desk',
      objective: 'coverage',
      machines: ['Desk'],
      jobs: table('id release deadline length', [
        ['Student', 0, 14, 3],
        ['Baker', 0, 5, 4],
        ['Nurse', 2, 8, 4],
        ['Teacher', 6, 11, 3],
        ['Driver', 13, 20, 4],
        ['Chef', 14, 19, 4],
        ['Porter', 18, 24, 3],
      ]),
    },
  },
  {
    id: 'camera-hire',
    about: 'Cameras can be hired for fixed stretches. Watch the nest for longest on a budget of 9.',
    algorithm: 'coverage-greedy',
    instance: {
      name: 'Camera hire',
      objective: 'coverage',
      machines: ['Nest'],
      budget: 9,
      jobs: table('id release deadline cost', [
        ['Dawn', 0, 6, 2],
        ['Morning', 4, 12, 4],
        ['Noon', 10, 14, 1],
        ['All day', 5, 19, 7],
        ['Evening', 13, 21, 3],
        ['Night', 19, 24, 3],
      ]),
    },
  },
  {
    id: 'build-queue',
    about: 'Build steps wait for one another, and some results are wanted more than others.',
    algorithm: 'lp-order',
    instance: {
      name: 'Build queue',
      objective: 'completion',
      machines: ['Runner'],
      jobs: table('id length weight after', [
        ['Fetch', 2, 1],
        ['Lint', 2, 3, ['Fetch']],
        ['Compile', 5, 1, ['Fetch']],
        ['Test', 4, 6, ['Compile']],
        ['Docs', 3, 2],
        ['Package', 2, 2, ['Compile']],
        ['Deploy', 1, 8, ['Test', 'Package']],
        ['Backup', 4, 1],
      ]),
    },
  },
  {
    id: 'print-shop',
    about: 'Orders arrive through the day at one press. Waiting for an urgent one can pay.',
    algorithm: 'alpha-points',
    instance: {
      name: 'Print shop',
      objective: 'completion',
      machines: ['Press'],
      jobs: table('id release length weight', [
        ['Catalogue', 0, 7, 2],
        ['Tickets', 1, 2, 5],
        ['Posters', 3, 4, 3],
        ['Menus', 5, 2, 4],
        ['Flyers', 9, 3, 1],
        ['Cards', 12, 2, 6],
      ]),
    },
  },
  {
    id: 'render-farm',
    about: 'Each shot takes a different time on each machine, and one needs the graphics card.',
    algorithm: 'greedy-lp-interval',
    instance: {
      name: 'Render farm',
      objective: 'completion',
      machines: ['GPU', 'CPU'],
      jobs: table('id release length weight', [
        ['Ocean', 0, [4, 9], 3],
        ['Titles', 0, [2, 2], 1],
        ['Crowd', 1, [6, 5], 4],
        ['Smoke', 2, [3, null], 5],
        ['Forest', 3, [5, 7], 2],
        ['Credits', 4, [3, 2], 1],
      ]),
    },
  },
  {
    id: 'crew-shifts',
    about: 'Every flight must be turned round inside its window. How few crews will do?',
    algorithm: 'first-fit',
    instance: {
      name: 'Crew shifts',
      objective: 'machines',
      jobs: table('id release deadline length', [
        ['Oslo', 0, 7, 4],
        ['Lima', 1, 11, 5],
        ['Cairo', 4, 13, 3],
        ['Delhi', 6, 10, 3],
        ['Tokyo', 6, 13, 5],
        ['Accra', 10, 17, 3],
        ['Quito', 11, 19, 3],
        ['Perth', 13, 19, 3],
      ]),
    },
  },
  {
    id: 'field-teams',
    about:
      'Send each team to at most one site. Every trip has a worth and a fare; the budget is 10.',
    algorithm: 'matching-lagrangian',
    instance: {
      name: 'Field teams',
      objective: 'matching',
      budget: 10,
      edges: (
        [
          ['Birds', 'Marsh', 9, 5],
          ['Birds', 'Coast', 6, 2],
          ['Plants', 'Marsh', 5, 1],
          ['Plants', 'Forest', 8, 4],
          ['Fish', 'Coast', 10, 6],
          ['Fish', 'Lake', 6, 3],
          ['Insects', 'Forest', 5, 2],
          ['Insects', 'Lake', 7, 5],
        ] as const
      ).map(([from, to, weight, cost]) => ({ id: `${from}–${to}`, from, to, weight, cost })),
    },
  },
  ...PLANS,
];
