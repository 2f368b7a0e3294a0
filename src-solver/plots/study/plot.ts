import { plainText } from '../../base/label';
import type { Results } from '../../study/results';
import type { Plot, PlotPoint } from '../plot';
import { convergencePanel, costPanel, linePanels, type RunPanel } from './curves';
import { parameterLabels, valueText } from './look';
import { mapPanels } from './map';
import { layoutOf, type StudyPlotKind, type StudyView } from './view';

const PANELS: Record<StudyPlotKind, (results: Results, view: StudyView) => RunPanel[]> = {
  lines: linePanels,
  map: mapPanels,
  convergence: (results, view) => [convergencePanel(results, view)],
  updates: (results, view) => [costPanel(results, view)],
  time: (results, view) => [costPanel(results, view)],
};

interface StudyPlot {
  plot: Plot;
  /** The run that a click has hit. */
  runAt(point: PlotPoint): number | undefined;
}

/** Runs that have not finished leave gaps, so it can be drawn at any stage of the study. */
export function studyPlot(results: Results, view: StudyView): StudyPlot {
  const { plan } = results;
  const labels = parameterLabels(plan).map(plainText);
  const held = layoutOf(plan, view.kind).held.map(
    (axis) => `${labels[axis]} = ${valueText(plan.axes[axis].values[view.held[axis] ?? 0])}`,
  );
  const parts = PANELS[view.kind](results, view);
  const panels = parts.map(({ panel }) => {
    const title = [...(panel.title ? [plainText(panel.title)] : []), ...held].join(', ');
    return { ...panel, title: title || undefined };
  });
  return {
    plot: { name: `${plan.case.name} study`, panels, case: plan.case },
    runAt({ panel, nearest, cell }) {
      const { runs } = parts[panel];
      if (cell) return runs[cell.row][cell.column];
      // All points of a baseline are its one run.
      return nearest && (runs[nearest.curve][nearest.index] ?? runs[nearest.curve][0]);
    },
  };
}
