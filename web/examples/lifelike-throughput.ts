/** The lifelike instances for throughput. */
import { type NamedExample, table } from './named-example';

export const GROUND_STATION: NamedExample = {
  id: 'ground-station',
  about: 'One dish and eight satellite contacts, each with its window. Not all of them fit.',
  algorithm: 'greedy',
  instance: {
    name: 'Ground station, Tuesday',
    objective: 'throughput',
    machines: ['Dish'],
    jobs: table('id release deadline length', [
      ['Ping', 0, 12, 1],
      ['Weather', 0, 3, 3],
      ['Relay', 2, 9, 3],
      ['Survey', 5, 13, 3],
      ['Backup', 4, 11, 5],
      ['Beacon', 9, 20, 2],
      ['Imaging', 11, 16, 4],
      ['Upload', 13, 22, 4],
    ]),
  },
};

export const THROUGHPUT: NamedExample[] = [
  GROUND_STATION,
  {
    id: 'telescope-night',
    about: 'Targets of different worth rise and set. The linear program splits some of them.',
    algorithm: 'lp-colouring',
    instance: {
      name: 'A night at the telescope',
      objective: 'throughput',
      machines: ['Telescope'],
      jobs: table('id release deadline length weight', [
        ['Comet', 0, 8, 2, 6],
        ['Nebula', 1, 7, 5, 7],
        ['Quasar', 5, 10, 3, 4],
        ['Pulsar', 8, 16, 2, 5],
        ['Galaxy', 9, 15, 5, 8],
        ['Nova', 13, 18, 3, 3],
        ['Cluster', 15, 20, 4, 5],
      ]),
    },
  },
  {
    id: 'operating-theatres',
    about: 'Two theatres, clock times, and operations of different urgency.',
    algorithm: 'local-ratio',
    instance: {
      name: 'Operating theatres',
      objective: 'throughput',
      machines: ['East', 'West'],
      jobs: table('id release deadline length weight', [
        ['Hip', '08:00', '12:00', 'PT3H', 5],
        ['Knee', '08:00', '11:00', 'PT2H', 3],
        ['Bypass', '09:00', '14:00', 'PT4H', 9],
        ['Hernia', '10:00', '13:00', 'PT2H', 2],
        ['Spine', '11:00', '16:00', 'PT4H', 7],
        ['Cataract', '12:00', '15:00', 'PT1H', 2],
        ['Shoulder', '13:00', '17:00', 'PT3H', 4],
        ['Wrist', '14:00', '17:00', 'PT2H', 3],
      ]),
    },
  },
  {
    id: 'advert-slots',
    about: 'Each advert has a few slots on offer, an audience and a price. The budget is 12.',
    algorithm: 'budget-lagrangian',
    instance: {
      name: 'Advert slots',
      objective: 'throughput',
      machines: ['Channel'],
      budget: 12,
      jobs: (
        [
          ['Coffee', 9, 4, 3, [0, 8]],
          ['Bikes', 7, 2, 4, [2, 14]],
          ['Bank', 12, 7, 5, [4]],
          ['Cinema', 6, 3, 3, [7, 17]],
          ['Shoes', 4, 1, 2, [1, 11]],
          ['Travel', 10, 5, 4, [12]],
          ['Soup', 3, 2, 2, [18]],
        ] as const
      ).map(([id, weight, cost, length, starts]) => ({
        id,
        intervals: starts.map((start) => [start, start + length]),
        weight,
        cost,
      })),
    },
  },
  {
    id: 'charging-depot',
    about: 'Vehicles charge side by side, so long as together they draw no more than the supply.',
    algorithm: 'resource-allocation',
    instance: {
      name: 'Charging depot',
      objective: 'throughput',
      machines: ['Supply'],
      capacity: 10,
      jobs: table('id release deadline length height', [
        ['Bus', 0, 7, 6, 6],
        ['Van', 0, 5, 4, 3],
        ['Taxi', 2, 7, 3, 4],
        ['Truck', 4, 12, 6, 7],
        ['Car', 5, 11, 4, 2],
        ['Coach', 8, 16, 5, 6],
        ['Moped', 9, 15, 5, 2],
        ['Shuttle', 11, 16, 4, 4],
      ]),
    },
  },
];
