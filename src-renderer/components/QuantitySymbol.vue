<script setup lang="ts">
import { quantityLabel } from '../../src-solver/base/label';
import type { Quantity } from '../../src-solver/base/quantity';
import LabelText from './LabelText.vue';

defineProps<{ quantity: Quantity }>();
</script>

<template>
  <LabelText :label="quantityLabel(quantity)" :title="quantity.title" />
</template>
