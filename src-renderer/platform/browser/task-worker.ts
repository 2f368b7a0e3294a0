import { TASKS } from '../../../src-solver/service/tasks';
import { serve } from '../../../src-solver/workers/calls';
import { linkToParent } from './web-worker';

serve(linkToParent(), TASKS);
