/** The lifelike instances of real plans: working hours, pins, changeovers, a makespan and due dates. */
import type { Hours, Job } from '../engine/types';
import { type NamedExample, table } from './named-example';

const WEEKDAYS: Hours[] = [
  { days: ['mon', 'tue', 'wed', 'thu', 'fri'], start: '08:00', end: '17:00' },
];

/** A time in the week that begins on Monday, 15 March 2027. */
const on = (day: number) => (time: string) => `2027-03-${day}T${time}`;
const [mon, tue, wed, thu, fri] = [on(15), on(16), on(17), on(18), on(19)];

const withTerms = (jobs: Job[], terms: Record<string, Job>) =>
  jobs.map((job) => ({ ...job, ...terms[`${job.id}`] }));

export const PLANS: NamedExample[] = [
  {
    id: 'workshop-week',
    about:
      'Orders for two machines that work 08:00 to 17:00. The mill is serviced on Tuesday, and one order must be done.',
    algorithm: 'auto',
    instance: {
      name: 'Workshop, week 11',
      objective: 'throughput',
      machines: ['Lathe', 'Mill'],
      hours: WEEKDAYS,
      closed: [{ machine: 'Mill', start: tue('00:00'), end: wed('00:00') }],
      jobs: withTerms(
        table('id release deadline length weight', [
          ['Axles', mon('08:00'), tue('17:00'), '6 h', 900],
          ['Brackets', mon('08:00'), mon('17:00'), '4 h', 500],
          ['Couplings', mon('08:00'), tue('12:00'), '5 h', 650],
          ['Housings', mon('08:00'), wed('17:00'), '8 h', 1200],
          ['Pulleys', mon('13:00'), tue('17:00'), '3 h', 450],
          ['Rollers', tue('08:00'), wed('12:00'), '7 h', 800],
          ['Repair', tue('08:00'), tue('17:00'), '4 h', 150],
          ['Spindles', tue('08:00'), wed('17:00'), '5 h', 700],
          ['Valves', wed('08:00'), wed('17:00'), '4 h', 600],
          ['Washers', mon('08:00'), wed('17:00'), '2 h', 200],
        ]),
        { Repair: { required: true, extra: { Note: 'Under warranty' } } },
      ),
    },
  },
  {
    id: 'recording-studio',
    about:
      'Two sessions are confirmed and pinned. Book the others around them, with half an hour to reset a room.',
    algorithm: 'auto',
    instance: {
      name: 'Recording studio',
      objective: 'throughput',
      machines: ['Studio A', 'Studio B'],
      changeover: '30 min',
      jobs: withTerms(
        table('id release deadline length weight', [
          ['Choir', '09:00', '18:00', '3 h', 6],
          ['Podcast', '09:00', '13:00', '90 min', 2],
          ['Quartet', '10:00', '16:00', '4 h', 8],
          ['Advert', '09:00', '12:00', '1 h', 3],
          ['Audiobook', '09:00', '18:00', '3 h', 4],
          ['Jazz trio', '13:00', '18:00', '3 h', 7],
          ['Voice-over', '14:00', '18:00', '2 h', 3],
        ]),
        {
          Choir: { pin: { machine: 'Studio A', start: '11:00' } },
          Advert: { pin: { start: '09:30' } },
        },
      ),
    },
  },
  {
    id: 'paint-line',
    about:
      'Cleaning the line takes longest from dark to light. Find the order that finishes soonest.',
    algorithm: 'auto',
    instance: {
      name: 'Paint line',
      objective: 'makespan',
      machines: ['Line 1', 'Line 2'],
      changeover: {
        kinds: ['white', 'red', 'black'],
        times: [
          [0, '10 min', '10 min'],
          ['40 min', 0, '10 min'],
          ['60 min', '40 min', 0],
        ],
      },
      jobs: table('id release length kind', [
        ['Doors', '06:00', '90 min', 'white'],
        ['Gates', '06:00', '2 h', 'black'],
        ['Lockers', '06:00', '80 min', 'red'],
        ['Shelves', '07:30', '1 h', 'white'],
        ['Railings', '06:00', '70 min', 'black'],
        ['Post boxes', '07:00', '50 min', 'red'],
        ['Radiators', '08:00', '100 min', 'white'],
        ['Benches', '06:00', '1 h', 'red'],
      ]),
    },
  },
  {
    id: 'kitchen-refit',
    about:
      'Two fitters, and tasks that wait for one another. A task pauses overnight and over the weekend.',
    algorithm: 'auto',
    instance: {
      name: 'Kitchen refit',
      objective: 'makespan',
      machines: ['Fitter 1', 'Fitter 2'],
      hours: WEEKDAYS,
      resumable: true,
      jobs: table('id release length after', [
        ['Strip out', thu('08:00'), '5 h'],
        ['Build units', thu('08:00'), '11 h'],
        ['Plumbing', thu('08:00'), '6 h', ['Strip out']],
        ['Wiring', thu('08:00'), '7 h', ['Strip out']],
        ['Floor', thu('08:00'), '6 h', ['Plumbing']],
        ['Hang units', thu('08:00'), '5 h', ['Build units', 'Wiring']],
        ['Worktop', fri('13:00'), '4 h', ['Hang units', 'Floor']],
      ]),
    },
  },
  {
    id: 'translation-desk',
    about:
      'Not every text can be on time, and some clients mind more. One translator works mornings only.',
    algorithm: 'auto',
    instance: {
      name: 'Translation desk',
      objective: 'tardiness',
      machines: ['Full time', 'Mornings'],
      hours: [...WEEKDAYS, { ...WEEKDAYS[0], machine: 'Mornings', start: '08:00', end: '12:00' }],
      resumable: true,
      jobs: table('id release deadline length weight', [
        ['Contract', mon('08:00'), mon('17:00'), '6 h', 5],
        ['Manual', mon('08:00'), wed('12:00'), '14 h', 1],
        ['Press note', mon('10:00'), mon('15:00'), '2 h', 4],
        ['Patent', mon('08:00'), tue('17:00'), '9 h', 3],
        ['Menu', tue('08:00'), tue('12:00'), '3 h', 1],
        ['Report', tue('08:00'), wed('17:00'), '7 h', 2],
      ]),
    },
  },
  {
    id: 'loading-dock',
    about:
      'Lorries arrive through the morning at one dock, which shuts for a break. Keep the worst delay small.',
    algorithm: 'auto',
    instance: {
      name: 'Loading dock',
      objective: 'lateness',
      machines: ['Dock'],
      closed: [{ start: '09:30', end: '10:00' }],
      jobs: table('id release deadline length', [
        ['Dairy', '06:00', '07:30', '45 min'],
        ['Timber', '06:00', '11:00', '90 min'],
        ['Bakery', '06:30', '07:15', '30 min'],
        ['Parcels', '07:00', '09:00', '1 h'],
        ['Flowers', '08:15', '09:00', '30 min'],
        ['Drinks', '08:00', '11:30', '75 min'],
      ]),
    },
  },
];
