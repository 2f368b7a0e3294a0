import { defineStore } from 'pinia';
import { computed, shallowRef } from 'vue';
import type { Overlay } from '../../src-solver/plots/overlay';
import type { SolveRequest } from '../../src-solver/service/messages';

/** `exact` asks for the exact solution, and settles for what stands in where there is none. */
export type ReferenceChoice = 'exact' | 'fine' | Overlay;

export const useOverlaysStore = defineStore('overlays', () => {
  const all = shallowRef<readonly Overlay[]>([]);
  const reference = shallowRef<ReferenceChoice>('exact');

  /** A table that is read again takes the place of its older self. */
  function add(overlay: Overlay): void {
    const older = all.value.find(({ name }) => name === overlay.name);
    all.value = older ? all.value.map((o) => (o === older ? overlay : o)) : [...all.value, overlay];
    if (reference.value === older) reference.value = overlay;
  }

  function remove(overlay: Overlay): void {
    all.value = all.value.filter((other) => other !== overlay);
    if (reference.value === overlay) reference.value = 'exact';
  }

  function clear(): void {
    all.value = [];
    reference.value = 'exact';
  }

  return {
    all,
    reference,
    /** All but the one that is the reference, which is drawn as such. */
    drawn: computed(() => all.value.filter((overlay) => overlay !== reference.value)),
    request: computed((): SolveRequest['reference'] =>
      reference.value === 'exact' ? undefined : reference.value,
    ),
    add,
    remove,
    clear,
  };
});
