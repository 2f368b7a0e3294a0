import { createService } from '../../../src-solver/service/service';
import { serve } from '../../../src-solver/workers/calls';
import type { Link } from '../../../src-solver/workers/link';
import { linkToParent, linkToWorker } from './web-worker';

const spawn = (): Link =>
  linkToWorker(new Worker(new URL('./task-worker.ts', import.meta.url), { type: 'module' }));

serve(linkToParent(), createService(spawn, navigator.hardwareConcurrency).connect());
