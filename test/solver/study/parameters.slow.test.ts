import { expect, test } from 'vitest';
import { PRESETS } from '../../../src-solver/case/presets';
import { parseCase } from '../../../src-solver/case/schema';
import { checkValues } from '../../../src-solver/study/check';
import { parametersOf } from '../../../src-solver/study/parameters';
import { planOf } from '../../support/studies';

test.each(PRESETS)(
  'a study takes all that is suggested for $name',
  ({ name: preset, document }) => {
    for (const { name, suggestion } of parametersOf(parseCase(document), document)) {
      const plan = planOf({ [name]: suggestion }, { preset });
      expect(plan.axes[0].values.length).toBeGreaterThan(1);
      expect(() => checkValues(plan)).not.toThrow();
    }
  },
);
