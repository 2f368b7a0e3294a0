import { PORT_CHANNEL, type Bridge } from '../../src-solver/service/desktop/bridge';
import type { Link } from '../../src-solver/workers/link';

/** Makes links to the utility process. Each holds its messages back until its port has arrived. */
export function solverConnector(bridge: Bridge): () => Link {
  let current: { connection: number; open(port: MessagePort): void; end(cause: string): void };

  window.addEventListener('message', ({ source, data, ports }) => {
    const isPort = source === window && data?.type === PORT_CHANNEL;
    if (isPort && data.connection === current?.connection) current.open(ports[0]);
  });
  bridge.onNotice((notice) => {
    if (notice.type === 'solver-ended' && notice.connections.includes(current?.connection)) {
      current.end(notice.cause);
    }
  });

  return () => {
    const held: unknown[] = [];
    let port: MessagePort | undefined;
    return {
      post(message) {
        if (port) port.postMessage(message);
        else held.push(structuredClone(message));
      },
      listen(onMessage, onEnd) {
        const connection = (current?.connection ?? 0) + 1;
        const open = (arrived: MessagePort): void => {
          port = arrived;
          arrived.onmessage = ({ data }) => onMessage(data);
          held.splice(0).forEach((message) => arrived.postMessage(message));
        };
        current = { connection, open, end: onEnd };
        void bridge.request('connect-solver', { connection }).then((answer) => {
          if ('failure' in answer) onEnd(answer.failure.message);
        });
      },
      close: () => port?.close(),
    };
  };
}
