<script setup lang="ts">
import { Check, Search } from '@lucide/vue';
import { computed, ref, useId, useTemplateRef, watch } from 'vue';
import { type Preset, searchPresets } from '../../../../src-solver/case/presets';

/** `label` says where the case came from, and stands in the box until a search begins. */
const props = defineProps<{ label: string; current?: Preset }>();
const emit = defineEmits<{ choose: [preset: Preset] }>();
const id = useId();
const list = useTemplateRef('list');

const query = ref('');
const isOpen = ref(false);
const found = computed(() => searchPresets(query.value));
const groups = computed(() => new Set(found.value.map(({ group }) => group)));
/** The name of the preset that Enter chooses. */
const active = ref<string>();

function reveal(block: 'nearest' | 'center'): void {
  document.getElementById(`${id}-${active.value}`)?.scrollIntoView({ block });
}

/** A preset's own name comes before its title, and that before a mention in its source. */
function bestMatch(): Preset | undefined {
  const typed = query.value.trim().toLowerCase();
  if (!typed) return props.current ?? found.value[0];
  return (
    found.value.find(({ name }) => name === typed) ??
    found.value.find(({ title }) => title.toLowerCase().includes(typed)) ??
    found.value[0]
  );
}

function open(): void {
  isOpen.value = true;
  active.value = bestMatch()?.name;
}

function close(): void {
  isOpen.value = false;
  query.value = '';
}

watch(
  [isOpen, query],
  () => {
    list.value?.togglePopover(isOpen.value);
    reveal('center');
  },
  { flush: 'post' },
);

function move(step: number): void {
  if (!isOpen.value) return open();
  const index = found.value.findIndex(({ name }) => name === active.value);
  active.value = found.value.at((index + step) % found.value.length)?.name;
  reveal('nearest');
}

function choose(preset?: Preset): void {
  if (!preset) return;
  close();
  emit('choose', preset);
}

function enter(): void {
  if (isOpen.value) choose(found.value.find(({ name }) => name === active.value));
  else open();
}
</script>

<template>
  <div class="field picker">
    <input
      v-model="query"
      class="control"
      role="combobox"
      aria-label="Preset"
      aria-autocomplete="list"
      :aria-expanded="isOpen"
      :aria-controls="id"
      :aria-activedescendant="isOpen && active ? `${id}-${active}` : undefined"
      :placeholder="isOpen ? 'Search the presets' : label"
      :title="isOpen ? undefined : label"
      autocomplete="off"
      spellcheck="false"
      @input="open"
      @click="isOpen && !query ? close() : open()"
      @blur="close"
      @keydown.down.prevent="move(1)"
      @keydown.up.prevent="move(-1)"
      @keydown.enter.exact.prevent="enter"
      @keydown.esc="close"
    />
    <Search class="icon" :size="14" aria-hidden="true" />
    <!-- A press on the list must not take the focus, which would close it. -->
    <div
      :id
      ref="list"
      popover="manual"
      role="listbox"
      aria-label="Presets"
      tabindex="-1"
      @mousedown.prevent
    >
      <template v-if="isOpen">
        <div v-for="group in groups" :key="group" role="group" :aria-label="group">
          <p class="hint heading" aria-hidden="true">{{ group }}</p>
          <div
            v-for="preset in found.filter((one) => one.group === group)"
            :id="`${id}-${preset.name}`"
            :key="preset.name"
            role="option"
            :aria-label="preset.title"
            :aria-selected="preset.name === active"
            :title="preset.source"
            @mousemove="active = preset.name"
            @click="choose(preset)"
          >
            <Check v-if="preset.name === current?.name" :size="13" aria-hidden="true" />
            <span class="title">{{ preset.title }}</span>
            <span class="hint name">{{ preset.name }}</span>
          </div>
        </div>
        <p v-if="found.length === 0" class="hint none">No preset has all of these words.</p>
      </template>
    </div>
  </div>
</template>

<style scoped>
.picker {
  position: relative;
}

input {
  padding-right: 26px;
  anchor-name: --preset-picker;
}

input[aria-expanded='false'] {
  cursor: pointer;
}

input[aria-expanded='false']::placeholder {
  color: var(--text);
  opacity: 1;
}

.icon {
  position: absolute;
  top: 7px;
  right: 7px;
  color: var(--text-muted);
  pointer-events: none;
}

[popover] {
  inset: calc(anchor(bottom) + var(--space-1)) auto auto anchor(left);
  width: 440px;
  max-height: min(560px, 76vh);
  padding: 0 6px 6px;
  overflow-y: auto;
  border: 1px solid var(--line);
  border-radius: 10px;
  background: var(--surface-raised);
  box-shadow: var(--shadow);
  color: inherit;
  position-anchor: --preset-picker;
  scroll-padding-block: 32px 6px;
}

.heading {
  position: sticky;
  top: 0;
  padding: var(--space-2) 6px 3px;
  background: var(--surface-raised);
  font-weight: 600;
}

[role='option'] {
  display: grid;
  grid-template-columns: 14px minmax(0, 1fr) auto;
  gap: var(--space-1);
  align-items: center;
  padding: 3px var(--space-2) 3px var(--space-1);
  border-radius: var(--radius);
  cursor: pointer;
}

[aria-selected='true'] {
  background: var(--accent-soft);
  color: var(--accent);
}

.title {
  grid-column: 2;
}

.name {
  font-size: 11px;
}

.none {
  padding: var(--space-3) 6px 6px;
}
</style>
