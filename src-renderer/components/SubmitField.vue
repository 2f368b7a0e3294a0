<script setup lang="ts">
import { ref, watch } from 'vue';
import { InputError } from '../../src-solver/base/errors';
import AppButton from './AppButton.vue';
import TextField from './TextField.vue';

/** Text that takes effect on Enter or with its button. `submit` may refuse it with an `InputError`. */
const props = defineProps<{
  label: string;
  action: string;
  placeholder: string;
  hint: string;
  submit: () => void;
}>();
const text = defineModel<string>({ required: true });
const error = ref<string>();

function attempt(): void {
  try {
    props.submit();
  } catch (refusal) {
    if (!(refusal instanceof InputError)) throw refusal;
    error.value = refusal.problems[0].message;
  }
}

watch(text, () => (error.value = undefined));
</script>

<template>
  <form @submit.prevent="attempt">
    <TextField v-model="text" :label :placeholder :error :hint />
    <AppButton class="action" type="submit">{{ action }}</AppButton>
  </form>
</template>

<style scoped>
form {
  display: grid;
  grid-template-columns: minmax(0, 1fr) auto;
  gap: var(--space-2);
}

/* Level with the field, below its label. */
.action {
  margin-top: 19px;
}
</style>
