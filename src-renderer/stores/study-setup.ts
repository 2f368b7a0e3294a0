import { defineStore } from 'pinia';
import { computed, ref, shallowRef } from 'vue';
import type { Problem } from '../../src-solver/base/errors';
import { collect, mapAll } from '../../src-solver/base/problems';
import type { CaseDocument } from '../../src-solver/case/document';
import { parseAxis } from '../../src-solver/study/axis';
import { checkValues } from '../../src-solver/study/check';
import { parametersOf } from '../../src-solver/study/parameters';
import { Plan } from '../../src-solver/study/plan';
import {
  namedProfile,
  type ReferenceChoice,
  storedTable,
} from '../../src-solver/study/reference-choice';
import { caseOfRun } from '../../src-solver/study/single-run';
import { checkCase, useCaseStore } from './case';
import { useOverlaysStore } from './overlays';
import { useViewStore } from './view';

/** The next study, as it is typed: what is varied in the case that Solve shows. */
export const useStudySetupStore = defineStore('study-setup', () => {
  const cases = useCaseStore();
  const kind = ref<'sweep' | 'convergence'>('sweep');
  const first = ref('omega');
  const second = ref<string>();
  const overlays = useOverlaysStore();
  const reference = computed((): ReferenceChoice => {
    const chosen = overlays.request ?? 'auto';
    return typeof chosen === 'string' ? chosen : storedTable(chosen);
  });
  /** By parameter. One that has not been typed in follows the case. */
  const typed = ref(new Map<string, string>());

  /** A look at one run does not make that run the case of the next study. An edit to it does. */
  const visit = shallowRef<{ opened: CaseDocument; studied: CaseDocument }>();
  const document = computed(() =>
    visit.value?.opened === cases.document ? visit.value.studied : cases.document,
  );
  const base = computed(() => checkCase(document.value).case);
  const parameters = computed(() => (base.value ? parametersOf(base.value, document.value) : []));

  /** A choice that the present case does not have gives way. */
  const names = computed(() => {
    if (kind.value === 'convergence') return ['cells'];
    const offered = parameters.value.map(({ name }) => name);
    const chosen = [offered.includes(first.value) ? first.value : offered[0], second.value];
    return [...new Set(chosen.flatMap((name) => (name && offered.includes(name) ? name : [])))];
  });

  function textOf(name: string): string {
    const suggestion = parameters.value.find((parameter) => parameter.name === name)?.suggestion;
    return typed.value.get(name) ?? suggestion ?? '';
  }

  const checked = computed(() => {
    const problems: Problem[] = [];
    const sound = collect(problems, () => {
      if (!base.value) return undefined;
      const axes = mapAll(names.value, (name) => parseAxis(name, textOf(name)));
      const plan = new Plan({ case: document.value, axes, reference: reference.value });
      return { plan, warnings: checkValues(plan) };
    });
    return { plan: sound?.plan, warnings: sound?.warnings ?? [], problems };
  });

  function showReference(choice: ReferenceChoice): void {
    if (typeof choice === 'string') {
      overlays.reference = choice === 'fine' ? 'fine' : 'exact';
      return;
    }
    const table = namedProfile(choice);
    overlays.reference = overlays.add(table);
  }

  function openRun(plan: Plan, run: number): void {
    const opened = caseOfRun(plan, run);
    cases.open(opened);
    visit.value = { opened, studied: plan.spec.case };
    showReference(plan.spec.reference);
    useViewStore().show('solve');
  }

  return { kind, first, second, typed, base, parameters, names, checked, textOf, openRun };
});
