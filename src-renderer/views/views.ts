import { type Component, defineAsyncComponent } from 'vue';
import type { ViewName } from '../stores/view';
import SolveView from './solve/SolveView.vue';

interface View {
  name: ViewName;
  title: string;
  component: Component;
}

function view(name: ViewName, title: string, load: () => Promise<Component>): View {
  return { name, title, component: defineAsyncComponent(load) };
}

/** The tabs, in order. Solve comes with the page, and the others when they are first shown. */
export const VIEWS: readonly View[] = [
  { name: 'solve', title: 'Solve', component: SolveView },
  view('dissipation', 'Dissipation', () => import('./dissipation/DissipationView.vue')),
  view('studies', 'Studies', () => import('./studies/StudiesView.vue')),
  view('figure', 'Figure', () => import('./figure/FigureView.vue')),
];
