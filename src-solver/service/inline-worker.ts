import { serve } from '../workers/calls';
import { linkedPair, type Link } from '../workers/link';
import { TASKS } from './tasks';

/** A worker for a Pool that runs on the caller's own thread, where no other can be started. */
export function spawnInline(): Link {
  const [near, far] = linkedPair();
  serve(far, TASKS);
  return near;
}
