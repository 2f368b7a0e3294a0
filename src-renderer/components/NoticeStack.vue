<script setup lang="ts">
import { X } from '@lucide/vue';
import { computed } from 'vue';
import { useNoticesStore } from '../stores/notices';
import AppButton from './AppButton.vue';
import NoticeBox from './NoticeBox.vue';

/** Brief news fits in the header. All else gets a strip under the view, and so covers nothing. */
const props = defineProps<{ brief?: boolean }>();
const LONGEST_BRIEF = 72;

const notices = useNoticesStore();
const shown = computed(() =>
  notices.shown.filter(({ kind, text }) => {
    const isBrief = kind === 'info' && text.length <= LONGEST_BRIEF && !text.includes('\n');
    return isBrief === props.brief;
  }),
);
</script>

<template>
  <div :class="brief ? 'brief' : 'strip'">
    <NoticeBox v-for="notice in shown" :key="notice.text" :kind="notice.kind">
      {{ notice.text }}
      <template #actions>
        <AppButton
          class="dismiss"
          variant="quiet"
          :icon="X"
          label="Dismiss"
          @click="notices.dismiss(notice.text)"
        />
      </template>
    </NoticeBox>
  </div>
</template>

<style scoped>
.brief {
  flex: none;
  margin-left: var(--space-3);
}

.strip {
  display: grid;
  gap: var(--space-1);
  max-height: 30vh;
  overflow-y: auto;
}

.strip:has(*) {
  padding: var(--space-1);
  border-top: 1px solid var(--line);
}

.dismiss {
  margin: -6px -8px -6px 0;
}
</style>
