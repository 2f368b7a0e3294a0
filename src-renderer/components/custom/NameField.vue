<script setup lang="ts">
import { computed, ref, watch } from 'vue';
import { nameFault } from '../../../src-solver/systems/custom/spec';
import TextField from '../TextField.vue';

const props = defineProps<{ label: string; name: string; names: readonly string[] }>();
const emit = defineEmits<{ rename: [name: string] }>();

const typed = ref(props.name);
watch(
  () => props.name,
  (name) => (typed.value = name),
);
const fault = computed(() =>
  nameFault(
    typed.value.trim(),
    props.names.filter((name) => name !== props.name),
  ),
);

// A name on its way to another may be taken, so only the finished one goes into the formulas.
function finish(): void {
  if (!fault.value) emit('rename', typed.value.trim());
}
</script>

<template>
  <TextField
    v-model="typed"
    :label
    hide-label
    monospace
    :error="fault"
    @change="finish"
    @keydown.enter="finish"
  />
</template>
