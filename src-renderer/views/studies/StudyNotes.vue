<script setup lang="ts">
import { computed } from 'vue';
import { studyCaveats } from '../../../src-solver/plots/study/caveats';
import NoticeBox from '../../components/NoticeBox.vue';
import { useStudyStore } from '../../stores/study';

const studies = useStudyStore();
const caveats = computed(() => (studies.shown && studies.study ? studyCaveats(studies.study) : []));
</script>

<template>
  <NoticeBox v-if="caveats.length > 0" kind="warning">{{ caveats.join(' ') }}</NoticeBox>
</template>
