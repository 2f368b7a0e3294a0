import { replayTimes } from '../../run/frame';
import type { CaseResult } from '../../run/result';
import { defineSystem } from '../../systems';
import { untilAborted } from '../../workers/abort';
import type { CallContext } from '../../workers/calls';
import type { SolveEvent, SolveRequest } from '../messages';
import { planReplay } from './downsample';
import { type PauseSwitch, EventSender, RateEstimate } from './flow-control';
import type { ReferenceCache } from './reference-cache';
import type { WorkerAllocator } from './worker-allocation';
import { WorkerGroup } from './worker-group';

/** Workers hear of a pause or a stop between slices of this length. */
const SLICE_MILLISECONDS = 30;
const LIVE_MILLISECONDS = 100;
/** Frames outside the replay may take this much of a run's time. */
const LIVE_FRACTION = 0.15;

interface SolveContext extends CallContext<SolveEvent> {
  pauseSwitch: PauseSwitch;
  allocator: WorkerAllocator;
  references: ReferenceCache;
}

interface Schedule {
  end: number;
  /** The times before the end at which the schemes wait for each other. */
  stops: readonly number[];
  replay: boolean;
}

async function advanceToEnd(
  group: WorkerGroup,
  { end, stops, replay }: Schedule,
  events: EventSender,
  { signal, pauseSwitch }: SolveContext,
): Promise<void> {
  const rate = new RateEstimate();
  let [time, interval] = [0, 0];
  let nextProgress = performance.now() + LIVE_MILLISECONDS;
  let nextLiveFrame = nextProgress;
  const intervalEnd = (): number => stops.at(interval) ?? Infinity;

  async function showPresent(withFrame: boolean): Promise<void> {
    const started = performance.now();
    const fraction = time / end;
    const secondsLeft = rate.secondsFor(1 - fraction);
    nextProgress = started + LIVE_MILLISECONDS;
    events.send({ progress: { phase: 'solving', fraction, secondsLeft } });
    if (!withFrame) return;
    events.send({ frame: await group.frame(time, false) });
    nextLiveFrame = started + (performance.now() - started) / LIVE_FRACTION;
  }

  if (replay) await events.sendKept(await group.frame(time, true));
  for (;;) {
    const pause = pauseSwitch.resumed;
    if (pause) await showPresent(true).then(() => untilAborted(pause, signal));
    signal.throwIfAborted();
    const started = performance.now();
    const reached = await group.advance(intervalEnd(), SLICE_MILLISECONDS);
    signal.throwIfAborted();
    const gained = (reached.time - time) / end;
    time = reached.time;
    if (reached.done) return events.sendKept(await group.frame(time, true));
    const [now, keepsFrame] = [performance.now(), replay && time >= intervalEnd()];
    if (now >= nextProgress && events.isEmpty)
      await showPresent(!keepsFrame && now >= nextLiveFrame);
    if (keepsFrame) await events.sendKept(await group.frame(time, true));
    while (time >= intervalEnd()) interval++;
    rate.record((performance.now() - started) / 1000, gained);
  }
}

/** Solves all schemes of a case side by side, and tells the caller what they look like. */
export async function solve(request: SolveRequest, context: SolveContext): Promise<CaseResult> {
  const { case: problem, kernel, replay = true } = request;
  const { signal, allocator, references } = context;
  const events = new EventSender(context);
  const variables = defineSystem(problem.system).variables.length;
  const { frames, points } = planReplay(problem.schemes.length, variables);
  const batches = allocator.divide(problem);
  const cores = Math.floor(allocator.cores / batches.length);
  const stops = replay || batches.length > 1 ? replayTimes(problem, frames).slice(1, -1) : [];

  events.send({ progress: { phase: 'reference', fraction: 0 } });
  const reference = await references.find(request, signal);
  events.send({ progress: { phase: 'solving', fraction: 0 } });
  const runs = await allocator.withWorkers(
    batches.length,
    async (workers) => {
      const group = new WorkerGroup(workers, batches);
      try {
        await group.begin({ case: problem, reference, kernel, points, cores });
        await advanceToEnd(group, { end: problem.time.end, stops, replay }, events, context);
        return await group.results();
      } finally {
        await group.end();
      }
    },
    signal,
  );
  return { case: problem, reference, runs };
}
