import { defineStore } from 'pinia';
import { computed, shallowRef, watch } from 'vue';
import { collect } from '../../src-solver/base/problems';
import type { Case } from '../../src-solver/case/case';
import { defaultPair } from '../../src-solver/plots/build-plot';
import { namedQuantities, quantityOf, type PlotQuantity } from '../../src-solver/plots/quantities';
import { leadingVariables } from '../../src-solver/plots/solution-plot';
import { defineSystem } from '../../src-solver/systems';
import { useCaseStore } from './case';
import { useResultsStore } from './results';

const MOST_FIRST_PANELS = 3;

function firstVariables(problem: Case): string[] {
  const keys = defineSystem(problem.system).variables.map(({ key }) => key);
  const shown = keys.length <= MOST_FIRST_PANELS ? keys : leadingVariables(problem);
  // Of too many, the first and the last: in MHD, the density and the fields.
  return shown.toSpliced(1, Math.max(shown.length - MOST_FIRST_PANELS, 0));
}

/** Which quantities the Solve view offers and shows. Each is held as the text that asks for it. */
export const useQuantitiesStore = defineStore('quantities', () => {
  const [cases, results] = [useCaseStore(), useResultsStore()];
  /** In the order of the panels. */
  const wanted = shallowRef<readonly string[]>([]);
  const wantedPair = shallowRef<readonly string[]>([]);
  const wantedInMap = shallowRef<string>();
  /** Those that have a button beside the variables, shown or not. */
  const added = shallowRef<readonly string[]>([]);

  const problem = computed(() => results.solvedCase ?? cases.current);
  const named = computed(() => (problem.value ? namedQuantities(problem.value) : []));

  /** One for each key. A formula is left out while the case lacks a name that it uses. */
  function resolve(texts: readonly string[]): PlotQuantity[] {
    const { value: present } = problem;
    const all = texts.flatMap(
      (text) => (present && collect([], () => quantityOf(present, text))) ?? [],
    );
    return [...new Map(all.map((quantity) => [quantity.key, quantity])).values()];
  }

  const offered = computed(() => {
    const variables = named.value.filter(({ kind }) => kind === 'variable').map(({ key }) => key);
    return resolve([...variables, ...added.value]);
  });
  const panels = computed(() => {
    const chosen = resolve(wanted.value);
    return chosen.length > 0 || !problem.value ? chosen : resolve(firstVariables(problem.value));
  });
  const pair = computed(() => {
    const chosen = resolve(wantedPair.value).filter(({ kind }) => kind !== 'face');
    return chosen.length === 2 || !problem.value ? chosen : resolve(defaultPair(problem.value));
  });
  const inMap = computed(
    () => resolve(wantedInMap.value ? [wantedInMap.value] : []).at(0) ?? panels.value.at(0),
  );

  /** Gives them buttons. A formula takes the place of an earlier one of its name. */
  function offer(texts: readonly string[]): void {
    added.value = [...new Set([...added.value.filter((text) => !texts.includes(text)), ...texts])];
  }

  /** Shows these in the order of their buttons. */
  function choose(texts: readonly string[]): void {
    offer(texts.filter((text) => !added.value.includes(text)));
    const keys = resolve(texts).map(({ key }) => key);
    const ordered = offered.value.filter(({ key }) => keys.includes(key)).map(({ text }) => text);
    wanted.value = ordered.length > 0 ? ordered : texts;
  }

  function toggle(text: string): void {
    const shown = panels.value.map((quantity) => quantity.text);
    if (!shown.includes(text)) choose([...shown, text]);
    else if (shown.length > 1) wanted.value = shown.filter((other) => other !== text);
  }

  /** Offers it, and shows it in every kind of plot. */
  function add(text: string): void {
    offer([text]);
    choose([...panels.value.map((quantity) => quantity.text), text]);
    wantedInMap.value = text;
  }

  function remove(text: string): void {
    const isOther = (other?: string): boolean => other !== text;
    added.value = added.value.filter(isOther);
    wanted.value = wanted.value.filter(isOther);
    wantedPair.value = wantedPair.value.filter(isOther);
    if (!isOther(wantedInMap.value)) wantedInMap.value = undefined;
  }

  // The choice is made once for each case, so that panels do not come and go during an edit.
  watch(
    [
      () => cases.openings,
      () => cases.document.system.type,
      () => String(cases.document.system.variables),
    ],
    () => {
      wanted.value = cases.current ? firstVariables(cases.current) : [];
      added.value = wantedPair.value = [];
      wantedInMap.value = undefined;
    },
    { immediate: true, flush: 'sync' },
  );

  return {
    problem,
    wanted,
    wantedPair,
    wantedInMap,
    named,
    offered,
    panels,
    pair,
    inMap,
    offer,
    choose,
    toggle,
    add,
    remove,
  };
});
