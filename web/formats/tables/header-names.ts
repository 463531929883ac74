import type { Field } from './headers';

export const NAMES: [Field, usual: string, loose: string, fixed?: true][] = [
  [
    'id',
    'id, job, task, name, request',
    'j, i, no, nr, number, activity, order, item, title, subject, event, process, edge, label',
  ],
  [
    'release',
    'release, earliest start, available, ready, arrival, r',
    'earliest, available from, not before, window start, released',
  ],
  ['release', 'start, from, begin', 'starts, s', true],
  ['deadline', 'deadline, due, latest end, latest finish, d', 'latest, due by, window end'],
  ['deadline', 'end, to, finish', 'until, ends, stop, f', true],
  [
    'length',
    'length, duration, processing, process time, p',
    'len, dur, proc, run, burst, service, execution, t',
  ],
  ['weight', 'weight, value, profit, priority, w', 'revenue, reward, benefit, importance, rank, v'],
  ['cost', 'cost, price', 'c'],
  ['height', 'height, demand, size', 'h'],
  [
    'after',
    'after, predecessors, predecessor, depends on',
    'dependencies, dependency, prerequisite, preceded by, immediate predecessor, pred, blocked by',
  ],
  ['before', '', 'before, successor, immediate successor'],
  ['machine', 'machine, resource, room', ''],
  ['required', 'required, must, mandatory, must do', ''],
  ['kind', 'kind, family', ''],
  ['pin start', 'pin start, pinned start', ''],
  ['pin machine', 'pin machine, pinned machine', ''],
  ['date', '', 'date'],
  ['all day', 'all day, all day event', ''],
];
