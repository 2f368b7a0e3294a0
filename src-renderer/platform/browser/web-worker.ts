import type { Link } from '../../../src-solver/workers/link';

/*
 * A browser does not report that a worker has ended. So each worker holds a lock for as long as
 * it lives, and its parent waits for that lock.
 */
interface Greeting {
  lock: string;
}

export function linkToWorker(worker: Worker): Link {
  return {
    post: (message) => worker.postMessage(message),
    listen(onMessage, onEnd) {
      worker.onerror = (event) => {
        event.preventDefault();
        onEnd(event.message || 'a worker could not be loaded');
      };
      worker.onmessage = ({ data }: MessageEvent<Greeting>) => {
        void navigator.locks.request(data.lock, () => onEnd('a worker has ended'));
        worker.onmessage = (event) => onMessage(event.data);
      };
    },
    close: () => worker.terminate(),
  };
}

export function linkToParent(): Link {
  return {
    post: (message) => postMessage(message),
    listen(onMessage) {
      const greeting: Greeting = { lock: crypto.randomUUID() };
      const early: unknown[] = [];
      onmessage = ({ data }) => early.push(data);
      void navigator.locks.request(greeting.lock, () => {
        postMessage(greeting);
        onmessage = ({ data }) => onMessage(data);
        early.splice(0).forEach((message) => onMessage(message));
        return new Promise(() => undefined);
      });
    },
    close: () => close(),
  };
}
