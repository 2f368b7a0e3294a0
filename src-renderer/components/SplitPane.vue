<script setup lang="ts">
import { ref, useTemplateRef } from 'vue';

/** The lower part of a stage, under a splitter that trades its height for the plot's. */
defineProps<{ label: string }>();
const KEY_STEP = 24;

const pane = useTemplateRef('pane');
/** In pixels. Until the user chooses, the content decides. */
const height = ref<number>();
const percent = ref(25);
let grip: number | undefined;

const present = (): number => pane.value?.offsetHeight ?? 0;

function resize(pixels: number): void {
  const whole = pane.value?.parentElement?.clientHeight ?? pixels;
  height.value = Math.min(Math.max(pixels, 0), whole);
  percent.value = Math.round((100 * height.value) / whole);
}

function take({ currentTarget, pointerId, clientY }: PointerEvent): void {
  if (currentTarget instanceof Element) currentTarget.setPointerCapture(pointerId);
  grip = clientY + present();
}

function drag({ clientY }: PointerEvent): void {
  if (grip !== undefined) resize(grip - clientY);
}

const release = (): void => (grip = undefined);
</script>

<template>
  <div
    class="splitter"
    role="separator"
    tabindex="0"
    :aria-label="label"
    :aria-valuenow="percent"
    title="Drag to resize, double-click to reset"
    @pointerdown.left="take"
    @pointermove="drag"
    @lostpointercapture="release"
    @dblclick="height = undefined"
    @keydown.up.prevent="resize(present() + KEY_STEP)"
    @keydown.down.prevent="resize(present() - KEY_STEP)"
    @keydown.enter="present() > 0 ? resize(0) : (height = undefined)"
  />
  <div
    ref="pane"
    class="pane"
    :inert="height === 0"
    :style="height !== undefined && { height: `${height}px`, maxHeight: 'none' }"
  >
    <slot />
  </div>
</template>

<style scoped>
.splitter {
  flex: none;
  height: 11px;
  margin: calc(-1 * var(--space-1)) 0 calc(-1 * var(--space-2));
  background:
    linear-gradient(var(--line-strong) 0 0) center / 36px 3px no-repeat,
    linear-gradient(var(--line) 0 0) center / 100% 1px no-repeat;
  cursor: row-resize;
  touch-action: none;
  user-select: none;
}

.splitter:hover {
  --line-strong: var(--accent);
}

.pane {
  display: flex;
  flex: 0 1 auto;
  flex-direction: column;
  gap: var(--space-1);
  height: var(--pane-height, auto);
  min-height: 0;
  max-height: 36vh;
  overflow: hidden;
}
</style>
