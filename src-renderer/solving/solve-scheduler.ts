import type { Frame } from '../../src-solver/run/frame';
import type { SolverClient, Solving } from '../../src-solver/service/client';
import type { Progress, SolveRequest } from '../../src-solver/service/messages';
import {
  asksTheSame,
  assemble,
  renamed,
  type Solution,
  unsolvedSchemes,
  withPositionsOf,
} from './solution';

/** A live solve younger than this is left to finish, so that a drag shows its way. */
const PATIENCE_MILLISECONDS = 300;
/** How long the case must rest before its replay is computed. */
const REST_MILLISECONDS = 250;
/** Frames that come faster than this are drawn together. */
const REDRAW_MILLISECONDS = 50;

export interface Activity {
  progress: Progress;
  paused: boolean;
}

interface SolveListener {
  shown(): Solution | undefined;
  show(solution: Solution): void;
  /** Whether what is on screen cannot be drawn from the end state alone. */
  needsReplay(): boolean;
  /** Hears of a run that the user started, and of a live solve that proves slow. */
  onActivity(activity?: Activity): void;
  onFailure(error: unknown): void;
}

interface Job {
  kind: 'live' | 'replay' | 'watched';
  solving: Solving;
  activity: Activity;
  isAnnounced: boolean;
  /** Shows the frames that have come so far. */
  flush(): void;
}

/** Decides what the solver works on. One job runs at a time, and the latest wish wins. */
export class SolveScheduler {
  private job?: Job;
  private waiting?: SolveRequest;
  private restTimer?: ReturnType<typeof setTimeout>;

  constructor(
    private readonly solver: Pick<SolverClient, 'solve'>,
    private readonly listener: SolveListener,
  ) {}

  /** Solves a small case out of sight and shows the result in one step. */
  solveLive(request: SolveRequest): void {
    if (this.job?.kind === 'live' && !this.job.isAnnounced) {
      this.waiting = request;
      return;
    }
    this.stop();
    void this.live(request);
  }

  /** Shows each frame as it comes. */
  async run(request: SolveRequest): Promise<void> {
    this.stop();
    const solution = await this.perform('watched', request);
    if (solution) this.listener.show(solution);
  }

  togglePause(): void {
    const { job } = this;
    if (!job?.isAnnounced) return;
    if (job.activity.paused) job.solving.resume();
    else job.solving.pause();
    this.report(job, { paused: !job.activity.paused });
  }

  /** What a watched run has computed stays on show. */
  stop(): void {
    const { job } = this;
    clearTimeout(this.restTimer);
    this.job = this.waiting = undefined;
    job?.solving.stop();
    job?.flush();
    this.listener.onActivity(undefined);
  }

  private async live(request: SolveRequest): Promise<void> {
    const solution = await this.solveChanges(request);
    if (solution) this.listener.show(solution);
    if (this.job) return;
    const next = this.waiting;
    this.waiting = undefined;
    if (next) return this.live(next);
    if (solution?.request.replay === false) {
      clearTimeout(this.restTimer);
      this.restTimer = setTimeout(() => void this.addReplay(request), REST_MILLISECONDS);
    }
  }

  private solveChanges(request: SolveRequest): Promise<Solution | undefined> {
    const earlier = this.listener.shown();
    if (earlier?.result && asksTheSame(earlier.request, request)) {
      return Promise.resolve(renamed(earlier, request));
    }
    if (this.listener.needsReplay()) return this.perform('live', request);
    const quick = { ...request, replay: false };
    const schemes = unsolvedSchemes(request, earlier);
    const reused = earlier && schemes.length < request.case.schemes.length ? [earlier] : [];
    if (schemes.length === 0) return Promise.resolve(assemble(quick, reused));
    return this.perform('live', { ...quick, case: { ...request.case, schemes } }).then(
      (fresh) => fresh && assemble(quick, [fresh, ...reused]),
    );
  }

  /** The result on show is kept: it has the same bits, and its timings should not flicker. */
  private async addReplay(request: SolveRequest): Promise<void> {
    const solution = await this.perform('replay', request);
    if (solution) this.listener.show({ ...solution, result: this.listener.shown()?.result });
  }

  private report(job: Job, change: Partial<Activity>): void {
    job.activity = { ...job.activity, ...change };
    if (job === this.job && job.isAnnounced) this.listener.onActivity(job.activity);
  }

  private announceSlow(job: Job): void {
    if (job !== this.job || job.kind !== 'live') return;
    job.isAnnounced = true;
    if (this.waiting) this.solveLive(this.waiting);
    else this.report(job, {});
  }

  /** Undefined if the job is stopped or fails. */
  private async perform(kind: Job['kind'], request: SolveRequest): Promise<Solution | undefined> {
    let frames: Frame[] = [];
    let redraw: ReturnType<typeof setTimeout> | undefined;
    const flush = (): void => {
      if (redraw === undefined) return;
      clearTimeout(redraw);
      redraw = undefined;
      this.listener.show({ request, frames });
    };
    const solving = this.solver.solve(request, {
      onFrame(frame) {
        frames = [...frames.filter(({ keep }) => keep), withPositionsOf(frames.at(0), frame)];
        if (kind === 'watched') redraw ??= setTimeout(flush, REDRAW_MILLISECONDS);
      },
      onProgress: (progress) => this.report(job, { progress }),
    });
    const activity: Activity = { progress: { phase: 'solving', fraction: 0 }, paused: false };
    const job: Job = { kind, solving, activity, flush, isAnnounced: kind === 'watched' };
    this.job = job;
    this.report(job, {});
    const patience = setTimeout(() => this.announceSlow(job), PATIENCE_MILLISECONDS);
    try {
      const result = await solving.result;
      return result && job === this.job ? { request, frames, result } : undefined;
    } catch (error) {
      if (job === this.job) this.listener.onFailure(error);
      return undefined;
    } finally {
      clearTimeout(patience);
      flush();
      if (job === this.job) {
        this.job = undefined;
        this.listener.onActivity(undefined);
      }
    }
  }
}
