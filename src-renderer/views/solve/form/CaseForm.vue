<script setup lang="ts">
import { computed } from 'vue';
import { DEFAULTS } from '../../../../src-solver/case/defaults';
import FormSection from '../../../components/FormSection.vue';
import ScrollPane from '../../../components/ScrollPane.vue';
import BoundarySection from './BoundarySection.vue';
import CaseField from './CaseField.vue';
import GridSection from './GridSection.vue';
import InitialSection from './InitialSection.vue';
import PresetSection from './PresetSection.vue';
import ReferenceSection from './ReferenceSection.vue';
import SchemesSection from './SchemesSection.vue';
import SystemSection from './SystemSection.vue';
import TimeSection from './TimeSection.vue';
import { useSystem } from './use-system';

const system = useSystem();
const variables = computed(() => system.value?.variables ?? []);
</script>

<template>
  <div class="form">
    <ScrollPane class="problem">
      <PresetSection />
      <SystemSection :system />
      <InitialSection :variables />
      <GridSection />
      <BoundarySection :variables />
      <TimeSection />
      <ReferenceSection :variables />
      <FormSection title="Name">
        <template #actions>
          <CaseField
            path="name"
            label="Name of the case"
            hide-label
            kind="text"
            :fallback="DEFAULTS.name"
          />
        </template>
      </FormSection>
    </ScrollPane>
    <SchemesSection class="schemes" :system />
  </div>
</template>

<style scoped>
.form {
  display: flex;
  flex-direction: column;
  height: 100%;
}

.problem {
  flex: 1;
}

.form :deep(.warned > .control) {
  border-color: var(--warning);
}

.form :deep(.warned > p) {
  color: var(--warning);
}

/* The schemes stay in sight, since they are what a user changes most. */
.form .schemes {
  position: relative;
  flex: none;
  max-height: 48%;
  overflow-y: auto;
  border-top: 1px solid var(--line-strong);
  border-bottom: 0;
}
</style>
