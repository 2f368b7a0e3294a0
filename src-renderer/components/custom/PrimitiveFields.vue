<script setup lang="ts">
import { computed } from 'vue';
import type { Problem } from '../../../src-solver/base/errors';
import { nameToTex } from '../../../src-solver/formula/tex';
import FormulaField from './FormulaField.vue';
import { withPrimitiveRenamed, withPrimitives, type LawDraft } from './law-draft';
import LawGroup from './LawGroup.vue';
import LawRow from './LawRow.vue';
import NameField from './NameField.vue';

defineProps<{ names: readonly string[]; problemAt: (key: string) => Problem | undefined }>();
const law = defineModel<LawDraft>({ required: true });

const isUsed = computed(() => Boolean(law.value.primitives ?? law.value.conserved));

/** A file may lack a formula for some variable. */
function setConserved(index: number, text: string): void {
  const { variables, conserved = [] } = law.value;
  const formulas = variables.map((_, k) => (k === index ? text : (conserved[k] ?? '')));
  law.value = { ...law.value, conserved: formulas };
}
</script>

<template>
  <LawGroup
    title="Primitive variables"
    hint="For initial data, slopes and plots, such as a velocity in place of a momentum."
    :item="law.primitives ? undefined : 'primitive variables'"
    :error="(problemAt('primitives') ?? problemAt('conserved'))?.message"
    @add="law = withPrimitives(law)"
  >
    <LawRow
      v-for="(text, name, index) in law.primitives"
      :key="index"
      :removes="index === 0 ? 'the primitive variables' : undefined"
      @remove="law = { ...law, primitives: undefined, conserved: undefined }"
    >
      <template #name>
        <NameField
          :label="`Name of primitive variable ${index + 1}`"
          :name
          :names="
            names.filter(
              (other) => other !== law.variables[index] || other in (law.primitives ?? {}),
            )
          "
          @rename="law = withPrimitiveRenamed(law, name, $event)"
        />
      </template>
      <FormulaField
        :label="`Primitive ${name}`"
        :names
        :problem="problemAt(`primitives.${name}`)"
        :before="`${nameToTex(name)} =`"
        :model-value="text"
        @update:model-value="law = { ...law, primitives: { ...law.primitives, [name]: $event } }"
      />
    </LawRow>
    <template v-if="isUsed">
      <p class="hint">And the way back, from the primitive variables:</p>
      <LawRow v-for="(name, index) in law.variables" :key="index">
        <template #name
          ><span class="hint">{{ name }}</span></template
        >
        <FormulaField
          :label="`Conserved ${name}`"
          :names
          :problem="problemAt(`conserved.${index}`)"
          :before="`${nameToTex(name)} =`"
          :model-value="law.conserved?.[index] ?? ''"
          @update:model-value="setConserved(index, $event)"
        />
      </LawRow>
    </template>
  </LawGroup>
</template>
