import { mayOverwrite } from '../graph/phases';
import type { Mnemonic } from './encode';
import type { Instruction, Place, Value } from './instructions';

/* The order of a loop's instructions: one that needs few registers, then eased where it would wait. */

/** Cycles until a result can be used, on a typical processor. For the others it is 1. */
const LATENCY: Partial<Record<Mnemonic, number>> = {
  vdivpd: 14,
  vsqrtpd: 20,
  vaddpd: 3,
  vsubpd: 3,
  vmulpd: 3,
  vroundpd: 3,
};
const CYCLES_TO_ISSUE = 0.4;
/** How far ahead an instruction may be taken from. Further, more values would be spilled. */
const WINDOW = 24;

interface Task {
  instruction: Instruction;
  /** What it waits for, the deepest first: that order holds the fewest values at a time. */
  after: Task[];
  depth: number;
  /** The cycle from which its result can be used. */
  finish: number;
}

const overwrites = (target: Place, home: Place | undefined): boolean =>
  home !== undefined && 'block' in home && 'block' in target && mayOverwrite(target, home);

/** An instruction waits for its sources, and a store for those that read what it overwrites. */
function tasksOf(instructions: readonly Instruction[]): Task[] {
  const makers = new Map<Value, Task>();
  const readers: Task[] = [];
  return instructions.map((instruction) => {
    const task: Task = { instruction, after: [], depth: 0, finish: Infinity };
    for (const source of instruction.sources) {
      const maker = makers.get(source);
      if (maker) task.after.push(maker);
    }
    if ('result' in instruction) {
      makers.set(instruction.result, task);
      if (instruction.sources.some(({ home }) => home && 'block' in home)) readers.push(task);
    } else {
      const isOverwritten = ({ home }: Value): boolean => overwrites(instruction.place, home);
      task.after.push(
        ...readers.filter((reader) => reader.instruction.sources.some(isOverwritten)),
      );
    }
    task.after.sort((a, b) => b.depth - a.depth);
    task.depth = 1 + (task.after[0]?.depth ?? 0);
    return task;
  });
}

/** Each value just before its first use. A stack, as a user's law could be too deep for recursion. */
function depthFirst(tasks: readonly Task[]): Task[] {
  const order = new Set<Task>();
  const pending = tasks.filter(({ instruction }) => 'place' in instruction).reverse();
  for (let top; (top = pending.pop());) {
    const missing = top.after.find((before) => !order.has(before));
    if (missing) pending.push(top, missing);
    else order.add(top);
  }
  return [...order];
}

/** List scheduling: of the next few tasks, always takes the first that can start soonest. */
function fillWaits(order: readonly Task[]): Instruction[] {
  const window = order.slice(0, WINDOW);
  let now = 0;
  return order.map((_, done) => {
    let [best, start] = [0, Infinity];
    for (let k = 0; k < window.length && start > now; k++) {
      let ready = now;
      for (const before of window[k].after) ready = Math.max(ready, before.finish);
      if (ready < start) [best, start] = [k, ready];
    }
    const [task] = window.splice(best, 1);
    if (done + WINDOW < order.length) window.push(order[done + WINDOW]);
    task.finish = start + (LATENCY[task.instruction.mnemonic] ?? 1);
    now = start + CYCLES_TO_ISSUE;
    return task.instruction;
  });
}

/** Interleaves copies of one body that work on different sites. Each lists its stores last. */
export function schedule(copies: readonly (readonly Instruction[])[]): Instruction[] {
  const orders = copies.map((instructions) => depthFirst(tasksOf(instructions)));
  return fillWaits(orders[0].flatMap((_, k) => orders.map((order) => order[k])));
}
