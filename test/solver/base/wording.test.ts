import { expect, test } from 'vitest';
import { formatDuration } from '../../../src-solver/base/wording';

test.each([
  [0.2, '1 s'],
  [600, '10 min'],
  [9000, '2 h 30 min'],
  [6.5e6, '75 days'],
  [1.9e8, '6 years'],
])('%d seconds are %s', (seconds, text) => expect(formatDuration(seconds)).toBe(text));
