import { defineStore } from 'pinia';
import { computed, shallowRef } from 'vue';
import { quote } from '../../src-solver/base/wording';
import { styledOverlays, type Overlay } from '../../src-solver/plots/overlay';
import type { SolveRequest } from '../../src-solver/service/messages';

/** `exact` asks for the exact solution, and settles for what stands in where there is none. */
export type ReferenceChoice = 'exact' | 'fine' | Overlay;

export const useOverlaysStore = defineStore('overlays', () => {
  const all = shallowRef<readonly Overlay[]>([]);
  const reference = shallowRef<ReferenceChoice>('exact');

  function replace(older: Overlay, newer: Overlay): void {
    all.value = all.value.map((other) => (other === older ? newer : other));
    if (reference.value === older) reference.value = newer;
  }

  /** A table that is read again takes the place, the name and the colour of its older self. */
  function add(table: Overlay): Overlay {
    const older = all.value.find(({ name, file }) => table.name === name || table.name === file);
    const styled = styledOverlays([...all.value, table])[all.value.length];
    const overlay = older ? { ...older, profile: table.profile } : styled;
    if (older) replace(older, overlay);
    else all.value = [...all.value, overlay];
    return overlay;
  }

  /** Says why, if it cannot have that name. */
  function rename(old: string, name: string): string | undefined {
    if (name === '') return 'An overlay needs a name.';
    const overlay = all.value.find((other) => other.name === old);
    if (all.value.some((other) => other !== overlay && other.name === name)) {
      return `Another overlay is called ${quote(name)} already.`;
    }
    if (overlay) replace(overlay, { file: old, ...overlay, name });
    return undefined;
  }

  function remove(overlay: Overlay): void {
    all.value = all.value.filter((other) => other !== overlay);
    if (reference.value === overlay) reference.value = 'exact';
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
    rename,
    remove,
  };
});
