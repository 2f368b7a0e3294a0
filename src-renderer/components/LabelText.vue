<script setup lang="ts">
import { italicOmegas, type Label, spansOf } from '../../src-solver/base/label';

defineProps<{ label: Label }>();
const TAGS = { sub: 'sub', super: 'sup' };
</script>

<template>
  <span>
    <component
      :is="span.script ? TAGS[span.script] : span.italic ? 'i' : 'span'"
      v-for="(span, index) in spansOf(label).flatMap(italicOmegas)"
      :key="index"
      >{{ span.text }}</component
    >
  </span>
</template>
