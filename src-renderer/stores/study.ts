import { defineStore } from 'pinia';
import { computed, ref, shallowRef } from 'vue';
import type { Folder } from '../../src-solver/base/folder';
import { runStudy } from '../../src-solver/study/engine';
import { memoryFolder } from '../../src-solver/study/memory-folder';
import type { Plan } from '../../src-solver/study/plan';
import type { StudyProgress } from '../../src-solver/study/progress';
import type { Results } from '../../src-solver/study/results';
import { Study } from '../../src-solver/study/study';
import { platform } from '../platform';
import { useFilesStore } from './files';
import { useNoticesStore } from './notices';

/** Results that took less than this are sooner computed again than asked about. */
const PRECIOUS_SECONDS = 20;

/** A large study takes longer to draw, so it is drawn less often. */
const redrawMilliseconds = (runs: number): number => Math.max(150, runs / 50);

/** The study on show, and the work on it. */
export const useStudyStore = defineStore('study', () => {
  const notices = useNoticesStore();
  const study = shallowRef<Study>();
  /** False while the study lives only in memory. */
  const isSaved = ref(false);
  /** A new object whenever the results are worth drawing again. They themselves change in place. */
  const shown = shallowRef<{ results: Results; progress: StudyProgress }>();
  const work = shallowRef<{ stopper: AbortController; ended: Promise<unknown> }>();

  /** By the clock, since the longest runs come first and may have no result yet. */
  const secondsSpent = ref(0);
  /** Whether it is only in memory, and cost enough to ask before it is lost. */
  const isAtRisk = computed(() => !isSaved.value && secondsSpent.value > PRECIOUS_SECONDS);

  function showNow({ results, plan }: Study, latest?: StudyProgress): void {
    shown.value = { results, progress: { ...latest, done: results.done, total: plan.size } };
  }

  async function stop(): Promise<void> {
    work.value?.stopper.abort();
    await work.value?.ended;
  }

  /** Does the runs that are missing. */
  function proceed(): void {
    const current = study.value;
    if (!current || work.value) return;
    const stopper = new AbortController();
    let latest: StudyProgress | undefined;
    const began = Date.now() / 1000 - secondsSpent.value;
    const timer = setInterval(() => {
      secondsSpent.value = Date.now() / 1000 - began;
      const { done, delay } = shown.value?.progress ?? {};
      if (current.results.done !== done || latest?.delay !== delay) showNow(current, latest);
    }, redrawMilliseconds(current.plan.size));
    const ended = notices
      .attempt('The study stopped.', async () => {
        // The command line may have been at work in the same folder.
        if (isSaved.value && current.results.done > 0) await current.refresh();
        await runStudy(current, platform.solver, {
          signal: stopper.signal,
          onProgress: (progress) => (latest = progress),
        });
      })
      .finally(() => {
        clearInterval(timer);
        work.value = undefined;
        showNow(current);
      });
    work.value = { stopper, ended };
  }

  async function show(next: Study, saved: boolean): Promise<void> {
    await stop();
    study.value = next;
    isSaved.value = saved;
    secondsSpent.value = 0;
    showNow(next);
  }

  /** Cancelling the dialog does nothing. */
  async function inFolder(failure: string, use: (folder: Folder) => Promise<void>): Promise<void> {
    await notices.attempt(failure, async () => {
      const folder = await platform.chooseFolder();
      if (folder) await use(folder);
    });
  }

  async function start(plan: Plan, folder?: Folder): Promise<void> {
    await show(await Study.start(plan, folder ?? memoryFolder()), folder !== undefined);
    proceed();
  }

  /** Moves a study from memory to a folder. One that is running goes on there. */
  async function moveTo(folder: Folder): Promise<void> {
    const unsaved = study.value;
    if (!unsaved) return;
    const saved = await Study.start(unsaved.plan, folder);
    const wasRunning = work.value !== undefined;
    await stop();
    await saved.takeRunsOf(unsaved);
    await show(saved, true);
    if (saved.results.done === saved.plan.size) await saved.writeResults();
    else if (wasRunning) proceed();
  }

  const save = (): Promise<void> => inFolder('Could not save the study.', moveTo);

  async function mayDiscard(): Promise<boolean> {
    const keep = (): Promise<boolean> => save().then(() => isSaved.value);
    return !isAtRisk.value || useFilesStore().mayLose('the study', keep);
  }

  return {
    study,
    shown,
    isSaved,
    isAtRisk,
    isRunning: computed(() => work.value !== undefined),
    stop,
    proceed,
    run: (plan: Plan) => start(plan),
    runInFolder: (plan: Plan) =>
      inFolder('Could not start the study.', (folder) => start(plan, folder)),
    save,
    mayDiscard,
    open: () =>
      inFolder('Could not open the study.', async (folder) => show(await Study.open(folder), true)),
  };
});
