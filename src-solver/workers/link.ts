/** One end of a two-way channel between threads or processes. Messages are copied. */
export interface Link {
  post(message: unknown): void;
  /** `onEnd` hears that the other end is gone, with the cause as far as it is known. */
  listen(onMessage: (message: unknown) => void, onEnd: (cause: string) => void): void;
  /** Ends the channel, and with it a worker at its other end. */
  close(): void;
}

/** Both ends of a channel within one thread. Each message waits for a turn of the event loop. */
export function linkedPair(): [Link, Link] {
  const listeners: Parameters<Link['listen']>[] = [];
  let isOpen = true;
  const end = (own: number, other: number): Link => ({
    post(message) {
      const copy: unknown = structuredClone(message);
      setTimeout(() => isOpen && listeners[other]?.[0](copy));
    },
    listen(...handlers) {
      listeners[own] = handlers;
    },
    close() {
      if (!isOpen) return;
      isOpen = false;
      listeners[other]?.[1]('it was closed');
    },
  });
  return [end(0, 1), end(1, 0)];
}
