import { fromFailure, toFailure, type Failure } from './failure';
import type { Link } from './link';

/** What a procedure has of its caller while it runs. */
export interface CallContext<Event = never> {
  /** Aborts when the caller cancels or goes away. */
  signal: AbortSignal;
  /** Resolves once the caller has taken the event, so that a sender can hold back. */
  emit(event: Event): Promise<void>;
}

export type Procedures = Record<string, (input: never, context: never) => unknown>;
export type InputOf<F extends Procedures[string]> = Parameters<F>[0];
export type OutputOf<F extends Procedures[string]> = Awaited<ReturnType<F>>;

type EventOf<F> = F extends (input: never, context: CallContext<infer E>) => unknown ? E : never;

type Request =
  | { type: 'call'; id: number; name: string; input: unknown }
  | { type: 'taken' | 'cancel'; id: number };

type Reply =
  | { type: 'event' | 'result'; id: number; value: unknown }
  | { type: 'failure'; id: number; value: Failure };

/** Answers the calls that arrive on `link`. */
export function serve(link: Link, procedures: Procedures): void {
  const running = new Map<number, { controller: AbortController; untaken: (() => void)[] }>();
  const reply = (message: Reply): void => link.post(message);

  async function answer(id: number, name: string, input: unknown): Promise<void> {
    const [controller, untaken] = [new AbortController(), new Array<() => void>()];
    running.set(id, { controller, untaken });
    const emit = (value: unknown): Promise<void> =>
      new Promise((taken) => {
        untaken.push(taken);
        reply({ type: 'event', id, value });
      });
    try {
      if (!Object.hasOwn(procedures, name)) throw new Error(`The solver has no task "${name}".`);
      const context: CallContext<unknown> = { signal: controller.signal, emit };
      reply({
        type: 'result',
        id,
        value: await procedures[name](input as never, context as never),
      });
    } catch (error) {
      reply({ type: 'failure', id, value: toFailure(error) });
    } finally {
      running.delete(id);
    }
  }

  link.listen(
    (message) => {
      const request = message as Request | undefined;
      if (request?.type === 'call') void answer(request.id, request.name, request.input);
      if (request?.type === 'taken') running.get(request.id)?.untaken.shift()?.();
      if (request?.type === 'cancel') running.get(request.id)?.controller.abort();
    },
    () => running.forEach(({ controller }) => controller.abort()),
  );
}

interface Pending {
  resolve(value: never): void;
  reject(error: unknown): void;
  onEvent?(event: never): void;
}

/** Calls what `serve` offers at the other end of a link. */
export class Caller<P extends Procedures> {
  /** Why the other end is gone, once it is. */
  ended?: Error;
  private readonly pending = new Map<number, Pending>();
  private lastId = 0;

  constructor(private readonly link: Link) {
    link.listen(
      (message) => this.receive(message as Reply),
      (cause) =>
        this.close(
          new Error(`The solver stopped unexpectedly: ${cause}. Run again to restart it.`),
        ),
    );
  }

  /** An abort rejects at once with the signal's reason, and no event follows it. */
  call<N extends keyof P & string>(
    name: N,
    input: InputOf<P[N]>,
    { signal, onEvent }: { signal?: AbortSignal; onEvent?(event: EventOf<P[N]>): void } = {},
  ): Promise<OutputOf<P[N]>> {
    const id = ++this.lastId;
    const cancel = (): void => {
      this.pending.get(id)?.reject(signal?.reason);
      this.pending.delete(id);
      this.send({ type: 'cancel', id });
    };
    return new Promise<OutputOf<P[N]>>((resolve, reject) => {
      signal?.throwIfAborted();
      if (this.ended) throw this.ended;
      this.send({ type: 'call', id, name, input });
      this.pending.set(id, { resolve, reject, onEvent });
      signal?.addEventListener('abort', cancel);
    }).finally(() => {
      this.pending.delete(id);
      signal?.removeEventListener('abort', cancel);
    });
  }

  /** Calls that have not returned, and later ones, reject with `reason`. */
  close(reason: Error): void {
    if (this.ended) return;
    this.ended = reason;
    this.link.close();
    this.pending.forEach(({ reject }) => reject(reason));
    this.pending.clear();
  }

  private send(request: Request): void {
    if (!this.ended) this.link.post(request);
  }

  private receive({ type, id, value }: Reply): void {
    const call = this.pending.get(id);
    if (!call) return;
    if (type === 'result') return call.resolve(value as never);
    if (type === 'failure') return call.reject(fromFailure(value));
    this.send({ type: 'taken', id });
    call.onEvent?.(value as never);
  }
}
