import { availableParallelism } from 'node:os';
import type { MessagePortMain } from 'electron';
import { spawnInline } from '../../src-solver/service/inline-worker';
import { createService } from '../../src-solver/service/service';
import { serve } from '../../src-solver/workers/calls';
import type { Link } from '../../src-solver/workers/link';
import { enableNativeCode } from '../native/host';
import { createThreadPool, spawnThread } from '../workers/thread';

function linkTo(port: MessagePortMain): Link {
  return {
    post: (message) => port.postMessage(message),
    listen(onMessage, onEnd) {
      port.on('message', ({ data }) => onMessage(data));
      port.on('close', () => onEnd('the page is gone'));
      port.start();
    },
    close: () => port.close(),
  };
}

async function startService(): Promise<ReturnType<typeof createService>> {
  const trial = createThreadPool(1);
  try {
    await trial.run('ready', undefined);
    return createService(spawnThread, availableParallelism());
  } catch (error) {
    console.warn(`Worker threads cannot start, so the solver uses one thread. ${String(error)}`);
    enableNativeCode({ isLongLived: true });
    return createService(spawnInline, 1);
  } finally {
    trial.close();
  }
}

// Here Electron only warns of one. A solver in an unknown state is better replaced.
process.on('unhandledRejection', (reason) => {
  console.error(reason);
  process.exit(1);
});

const service = startService();

process.parentPort.on('message', async ({ ports: [port] }) => {
  serve(linkTo(port), (await service).connect());
});
