import { PLOT_MODES as NAMES, type PlotMode } from '../../../src-solver/case/figure/plot-spec';

const WORDS: Record<PlotMode, { label: string; title: string }> = {
  profiles: { label: 'Profiles', title: 'Each quantity along x' },
  surfaces: { label: 'Surfaces', title: 'The bed and the top of each layer' },
  difference: { label: 'Difference', title: 'Each scheme minus the reference' },
  phase: { label: 'Phase', title: 'The phase plane: one quantity against another' },
  entropy: { label: 'Entropy', title: 'The total over time, and its production' },
  waves: { label: 'Waves', title: 'The waves and states of the exact solution' },
  xt: { label: 'x–t', title: 'One quantity over space and time' },
  convergence: { label: 'Convergence', title: 'The errors of the overlays against their cells' },
};

export const PLOT_MODES = NAMES.map((value) => ({ value, ...WORDS[value] }));
