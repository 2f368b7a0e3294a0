<script setup lang="ts">
import { computed } from 'vue';
import {
  LINES,
  MARKERS,
  RANGES,
  type CurveSettings,
} from '../../../src-solver/case/figure/settings';
import { editCurve } from '../../../src-solver/figure/export/edits';
import { hasLine, markedPoints } from '../../../src-solver/figure/layout/symbols';
import { penOf } from '../../../src-solver/plots/palette';
import type { Curve } from '../../../src-solver/plots/plot';
import CheckboxField from '../../components/CheckboxField.vue';
import FieldFrame from '../../components/FieldFrame.vue';
import NumberField from '../../components/NumberField.vue';
import SelectField from '../../components/SelectField.vue';
import { useFigureOptionsStore } from '../../stores/figure-options';
import { wordChoices } from './choices';

const props = defineProps<{ curve: Curve; settings: CurveSettings }>();
const emit = defineEmits<{ change: [changes: CurveSettings] }>();
const choices = useFigureOptionsStore();

const LINE_CHOICES = [{ value: undefined, label: 'Auto' }, ...wordChoices(LINES)];
const POINT_CHOICES = [
  { value: 'none', label: 'None' },
  { value: 'some', label: 'Some' },
  { value: 'all', label: 'All' },
] as const;

const drawn = computed(() => editCurve(props.curve, props.settings, choices.options));
const pen = computed(() => penOf(drawn.value.style, 'light', drawn.value.pen));
const marked = computed(() => markedPoints(drawn.value));

function pickColor({ target }: Event): void {
  if (target instanceof HTMLInputElement) emit('change', { color: target.value });
}

/** A curve without markers needs a line. */
function mark(markers: CurveSettings['markers']): void {
  emit(
    'change',
    markers === 'none' && !hasLine(drawn.value) ? { markers, line: 'solid' } : { markers },
  );
}

function chooseLine(line: CurveSettings['line']): void {
  emit('change', line === 'none' && marked.value === 'none' ? { line, markers: 'all' } : { line });
}
</script>

<template>
  <div class="field-row">
    <FieldFrame v-slot="{ control }" label="Colour">
      <input v-bind="control" class="control" type="color" :value="pen.color" @input="pickColor" />
    </FieldFrame>
    <SelectField
      :model-value="settings.line"
      label="Line"
      :options="LINE_CHOICES"
      @update:model-value="chooseLine"
    />
    <NumberField
      :model-value="settings.width"
      label="Width (pt)"
      placeholder="auto"
      optional
      :min="RANGES.lineWidth[0]"
      :max="RANGES.lineWidth[1]"
      @update:model-value="emit('change', { width: $event })"
      @clear="emit('change', { width: undefined })"
    />
  </div>
  <div class="field-row">
    <SelectField
      :model-value="marked"
      label="Marked points"
      :options="POINT_CHOICES"
      @update:model-value="mark"
    />
    <SelectField
      :model-value="pen.marker"
      label="Shape"
      :disabled="marked === 'none'"
      :options="wordChoices(MARKERS)"
      @update:model-value="emit('change', { marker: $event })"
    />
    <NumberField
      :model-value="settings.markerSize"
      label="Size (pt)"
      placeholder="auto"
      optional
      :disabled="marked === 'none'"
      :min="RANGES.markerSize[0]"
      :max="RANGES.markerSize[1]"
      @update:model-value="emit('change', { markerSize: $event })"
      @clear="emit('change', { markerSize: undefined })"
    />
  </div>
  <div class="field-row">
    <CheckboxField
      :model-value="settings.onTop ?? false"
      label="Above the others"
      @update:model-value="emit('change', { onTop: $event })"
    />
    <CheckboxField
      :model-value="pen.filled ?? marked === 'all'"
      label="Filled markers"
      :disabled="marked === 'none'"
      @update:model-value="emit('change', { filled: $event })"
    />
  </div>
</template>

<style scoped>
input[type='color'] {
  padding: 2px 4px;
  cursor: pointer;
}
</style>
