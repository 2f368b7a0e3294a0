import { computed, type ComputedRef } from 'vue';
import { PRESETS } from '../../../../src-solver/case/presets';
import { readShape } from '../../../../src-solver/case/schema/shape';
import type { System } from '../../../../src-solver/systems/system';
import { useCaseStore } from '../../../stores/case';

/** The system that the form is made from. While a constant is at fault, the last one stands in. */
export function useSystem(): ComputedRef<System | undefined> {
  const cases = useCaseStore();
  const spec = computed(() => cases.document.system);
  const parameters = computed(() => cases.document.parameters);
  let lastType: string | undefined;
  return computed((last) => {
    const { type } = spec.value;
    const isSameType = type === lastType;
    lastType = type;
    const preset = PRESETS.find(({ document }) => document.system.type === type);
    return (
      readShape({ system: spec.value, parameters: parameters.value }).system ??
      (isSameType ? last : preset && readShape(preset.document).system)
    );
  });
}
