/**
 * One solve on several workers. Each one's news goes to all the others, so any of them can give the
 * result, and one that dies loses nothing. The first that is alive leads: it reports on the way, and
 * answers when its time is up, unless another has a proof before.
 */
import { crashed, decode, type Hooks, putBack, type Solver, takeSolver } from './pool';
import type { Answer, Bytes, FromWorker, Standing } from './protocol';

/** A solve that ends sooner than this starts no second worker. */
const ALONE_MS = 15;
/** The others end this much before the first, so that their last news reaches it. */
const EARLIER_SECONDS = 0.015;
/** A leader that is this late counts as dead. */
const OVERDUE_MS = 2000;

export interface SharedSolve {
  workers: number;
  subject: Bytes[];
  /** The options for a worker that has this much less time than the first. */
  detail(worker: number, lateSeconds: number): Bytes;
}

interface Member {
  solver: Solver;
  standing: Standing;
  memoryBytes: number;
  /** It has its call. */
  working: boolean;
}

const isCrash = (answer: Bytes) =>
  new TextDecoder().decode(answer.subarray(0, 30)).startsWith('{"error":{"kind":"crash"');

export class Team<T> {
  private members: Member[] = [];
  /** For those that join late. Dropped once all have. */
  private backlog: Bytes[] = [];
  private toJoin: number;
  private concluder?: Member;
  private began?: number;
  private timer?: ReturnType<typeof setTimeout>;
  private watchdog?: ReturnType<typeof setTimeout>;
  private lastLoss = 'its workers could not start';
  private over = false;
  private readonly abort = () => this.fail(this.hooks.signal?.reason);

  constructor(
    private readonly solve: SharedSolve,
    private readonly hooks: Hooks<T>,
    private readonly resolve: (answer: Bytes) => void,
    private readonly reject: (error: unknown) => void,
  ) {
    this.toJoin = solve.workers;
  }

  async start(): Promise<void> {
    const { signal } = this.hooks;
    signal?.addEventListener('abort', this.abort);
    if (signal?.aborted) this.abort();
    else await this.join(0);
    if (this.over) return;
    this.timer = setTimeout(() => {
      for (let worker = 1; worker < this.solve.workers; worker++) void this.join(worker);
    }, ALONE_MS);
  }

  private get leader(): Member | undefined {
    return this.members.find((member) => member.working);
  }

  private async join(worker: number): Promise<void> {
    try {
      const solver = await takeSolver();
      if (this.over) return solver.thread.terminate();
      const member: Member = { solver, standing: 'going', memoryBytes: 0, working: false };
      this.members.push(member);
      solver.receive = (message) => this.receive(member, message);
      solver.thread.setBusy(true);
      await solver.ready;
      if (this.members.includes(member)) this.instruct(member, worker);
      this.toJoin--;
    } catch (error) {
      if (worker === 0) this.fail(error);
      this.toJoin--;
    }
    if (this.toJoin > 0) return;
    this.backlog = [];
    if (this.members.length === 0) this.fail(crashed(this.lastLoss));
  }

  private instruct(member: Member, worker: number): void {
    const now = performance.now();
    this.began ??= now;
    const late = worker === 0 ? 0 : (now - this.began) / 1000 + EARLIER_SECONDS;
    const { subject } = this.solve;
    const call = { command: 'solve' as const, subject, detail: this.solve.detail(worker, late) };
    const leads = !this.leader;
    // Whoever works already stays ahead.
    this.members = [...this.members.filter((other) => other !== member), member];
    member.working = true;
    member.solver.thread.send({ call, watched: leads && Boolean(this.hooks.onInterim) }, []);
    for (const news of this.backlog) member.solver.thread.send({ news }, []);
  }

  private receive(member: Member, message: FromWorker): void {
    if ('crash' in message) this.lose(member, message.crash);
    else if ('answer' in message) this.answered(member, message);
    else if ('news' in message) {
      member.standing = message.standing;
      member.memoryBytes = message.memoryBytes;
      if (message.news.length > 0) this.pass(member, message.news);
      this.concludeIfDue();
    } else if ('interim' in message) {
      try {
        this.hooks.onInterim?.(decode(message.interim));
      } catch (error) {
        this.fail(error);
      }
    }
  }

  private pass(from: Member, news: Bytes): void {
    if (this.toJoin > 0) this.backlog.push(news);
    for (const member of this.members)
      if (member !== from && member.working) member.solver.thread.send({ news }, []);
  }

  private concludeIfDue(): void {
    if (this.concluder) return;
    const { leader } = this;
    this.concluder =
      this.members.find(({ standing }) => standing === 'proved') ??
      (leader?.standing === 'time-up' ? leader : undefined);
    this.concluder?.solver.thread.send({ conclude: true }, []);
    if (this.concluder || !leader || !this.members.some(({ standing }) => standing === 'time-up'))
      return;
    // A browser can end a worker without a word.
    this.watchdog ??= setTimeout(() => {
      this.watchdog = undefined;
      if (!this.concluder && this.members.length > 1) this.lose(leader, 'it fell silent');
    }, OVERDUE_MS);
  }

  private answered(member: Member, { answer, memoryBytes }: Answer): void {
    if (isCrash(answer) && this.members.length > 1) {
      this.lose(member, 'it had a fault');
      return;
    }
    if (this.concluder === member) this.concluder = undefined;
    member.standing = 'proved';
    member.memoryBytes = memoryBytes;
    this.disband();
    this.resolve(answer);
  }

  private lose(member: Member, cause: string): void {
    member.solver.receive = undefined;
    member.solver.thread.terminate();
    this.members = this.members.filter((other) => other !== member);
    if (this.members.length === 0 && this.toJoin === 0) this.fail(crashed(cause));
    this.lastLoss = cause;
    if (this.concluder === member) this.concluder = undefined;
    if (this.hooks.onInterim) this.leader?.solver.thread.send({ watched: true }, []);
    this.concludeIfDue();
  }

  private fail(error: unknown): void {
    this.disband();
    this.reject(error);
  }

  private disband(): void {
    this.over = true;
    clearTimeout(this.timer);
    clearTimeout(this.watchdog);
    this.hooks.signal?.removeEventListener('abort', this.abort);
    for (const member of this.members.splice(0)) {
      member.solver.receive = undefined;
      if (member.standing !== 'going' && member !== this.concluder)
        putBack(member.solver, member.memoryBytes);
      else member.solver.thread.terminate();
    }
  }
}
