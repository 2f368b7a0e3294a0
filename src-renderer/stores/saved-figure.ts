import { defineStore } from 'pinia';
import { computed, watch } from 'vue';
import type { CaseDocument } from '../../src-solver/case/document';
import type { FigurePlot } from '../../src-solver/case/figure/settings';
import { figureDocument, tablesIn, type Tables } from '../../src-solver/case/figure/stored';
import { styledOverlays } from '../../src-solver/plots/overlay';
import type { FileRef } from '../../src-solver/service/desktop/platform';
import { useCaseStore } from './case';
import { useDisplayStore } from './display';
import { useDissipationStore } from './dissipation';
import { useFigureOptionsStore } from './figure-options';
import { useNoticesStore } from './notices';
import { useOverlaysStore } from './overlays';
import { useViewStore } from './view';

/** Puts a case's figures into what is saved, and back on the screen when it is opened. */
export const useSavedFigureStore = defineStore('saved-figure', () => {
  const [cases, overlays, choices] = [useCaseStore(), useOverlaysStore(), useFigureOptionsStore()];

  const tables = computed((): Tables => ({
    overlays: overlays.drawn,
    reference: overlays.request,
  }));
  // Without a figure, tables are looked at in passing, and closing need not ask about them.
  watch(tables, () => (cases.areTablesChanged ||= cases.figures.length > 0), { flush: 'sync' });

  function show(plot: FigurePlot): void {
    if (plot.mode === 'study') return;
    if (plot.mode !== 'dissipation') return useDisplayStore().show(plot);
    const {
      settings,
      fluxes,
      custom = '',
      panelPerFlux = false,
      shadeStable,
      shadeMonotone,
    } = plot;
    const view = { settings, fluxes, custom, panelPerFlux, shadeStable, shadeMonotone };
    Object.assign(useDissipationStore(), { ...view, selected: 0 });
  }

  /** Each view shows the plot of its figure. Of Solve's, the one worked on last prevails. */
  function showPlots(): void {
    for (const { plot } of cases.figures.toReversed()) if (plot) show(plot);
  }

  function takeTables({ figure }: CaseDocument): void {
    const { overlays: drawn, reference = 'exact' } = tablesIn(figure);
    overlays.all = styledOverlays(typeof reference === 'object' ? [...drawn, reference] : drawn);
    overlays.reference = typeof reference === 'object' ? overlays.all[drawn.length] : reference;
    cases.areTablesChanged = false;
  }

  function open(document: CaseDocument, file?: FileRef): void {
    cases.load(document, { saved: document, file });
    takeTables(document);
    showPlots();
    useViewStore().show(cases.figures[0]?.plot?.mode === 'dissipation' ? 'dissipation' : 'solve');
  }

  /** The case with its figures and their tables. */
  function toSave(): CaseDocument {
    choices.keepShown();
    const { figure, warnings } = figureDocument(cases.figures, tables.value);
    for (const warning of warnings) useNoticesStore().show('warning', warning);
    return figure ? { ...cases.document, figure } : cases.document;
  }

  return { tables, showPlots, takeTables, open, toSave };
});
