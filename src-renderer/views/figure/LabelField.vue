<script setup lang="ts">
import { computed, inject } from 'vue';
import { plainText, type Label } from '../../../src-solver/base/label';
import { labelProblem } from '../../../src-solver/figure/export/labels';
import TextField from '../../components/TextField.vue';
import { TYPEFACE } from './use-typeface';

// `usual` is what the figure says while nothing is typed.
const props = defineProps<{ label: string; typed?: string; usual?: Label }>();
defineEmits<{ type: [typed: string] }>();
const typeface = inject(TYPEFACE);
const error = computed(() => typeface?.value && labelProblem(props.typed ?? '', typeface.value));
</script>

<template>
  <TextField
    :model-value="typed ?? ''"
    :label
    :error
    :placeholder="plainText(usual ?? '')"
    @update:model-value="$emit('type', $event)"
  />
</template>
