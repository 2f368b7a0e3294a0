<script setup lang="ts">
import { FolderOpen, FolderPlus, Play } from '@lucide/vue';
import { computed } from 'vue';
import { plainText } from '../../../src-solver/base/label';
import { formatCount } from '../../../src-solver/base/wording';
import AppButton from '../../components/AppButton.vue';
import type { Choice } from '../../components/choice';
import FormSection from '../../components/FormSection.vue';
import NoticeBox from '../../components/NoticeBox.vue';
import SelectField from '../../components/SelectField.vue';
import TextField from '../../components/TextField.vue';
import ToggleGroup from '../../components/ToggleGroup.vue';
import { useCommand } from '../../shell/use-command';
import { useStudyStore } from '../../stores/study';
import { useStudySetupStore } from '../../stores/study-setup';

const KINDS = [
  { value: 'sweep', label: 'Sweep' },
  { value: 'convergence', label: 'Convergence' },
] as const;

const setup = useStudySetupStore();
const studies = useStudyStore();
const plan = computed(() => setup.checked.plan);

const choices = computed(() =>
  setup.parameters.map(({ name, label, group }): Choice<string> => {
    return { value: name, label: plainText(label), group };
  }),
);
const secondChoices = computed((): Choice<string | undefined>[] => [
  { value: undefined, label: 'None' },
  ...choices.value.filter(({ value }) => value !== setup.names[0]),
]);
const errorOf = (name: string): string | undefined =>
  setup.checked.problems.find(({ field }) => field === name)?.message;
const otherProblems = computed(() =>
  setup.checked.problems.filter(({ field }) => !setup.names.includes(field ?? '')),
);

async function replaceStudy(action: () => Promise<void>): Promise<void> {
  if (await studies.mayDiscard()) await action();
}

function run(where = studies.run): void {
  const next = plan.value;
  if (next) void replaceStudy(() => where(next));
}

useCommand('run', () => run());
useCommand('stop', studies.stop);
useCommand('pause', () => (studies.isRunning ? studies.stop() : studies.proceed()));
</script>

<template>
  <FormSection title="New study">
    <template #actions>
      <AppButton variant="quiet" :icon="FolderOpen" @click="replaceStudy(studies.open)">
        Open a study…
      </AppButton>
    </template>
    <NoticeBox v-if="!setup.base" kind="error">The case has an error. Mend it in Solve.</NoticeBox>
    <template v-else>
      <p class="hint">Case, schemes and reference as in Solve: {{ setup.base.name }}</p>
      <ToggleGroup
        label="Kind of study"
        :options="KINDS"
        :pressed="[setup.kind]"
        @press="setup.kind = $event"
      />
      <template v-if="setup.kind === 'sweep'">
        <div class="field-row">
          <SelectField
            :model-value="setup.names[0]"
            label="Parameter"
            :options="choices"
            @update:model-value="setup.first = $event"
          />
          <SelectField
            :model-value="setup.names.at(1)"
            label="Second parameter"
            :options="secondChoices"
            @update:model-value="setup.second = $event"
          />
        </div>
      </template>
      <TextField
        v-for="(name, index) in setup.names"
        :key="name"
        :model-value="setup.textOf(name)"
        :label="`${choices.find(({ value }) => value === name)?.label}: values`"
        :error="errorOf(name)"
        :hint="index === setup.names.length - 1 ? 'A list, from:to:count or from:to:count:log' : ''"
        @update:model-value="setup.typed.set(name, $event)"
        @keydown.enter.exact="run()"
      />
      <NoticeBox v-for="{ message } in otherProblems" :key="message" kind="error">
        {{ message }}
      </NoticeBox>
      <NoticeBox v-for="warning in setup.checked.warnings" :key="warning" kind="warning">
        {{ warning }}
      </NoticeBox>
      <div class="toolbar">
        <AppButton variant="primary" :icon="Play" :disabled="!plan" @click="run()">Run</AppButton>
        <AppButton :icon="FolderPlus" :disabled="!plan" @click="run(studies.runInFolder)">
          Run in a folder…
        </AppButton>
        <span v-if="plan" class="hint">
          {{ formatCount(plan.size) }} {{ plan.size === 1 ? 'run' : 'runs' }}
        </span>
      </div>
    </template>
  </FormSection>
</template>
