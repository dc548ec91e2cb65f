<script setup vapor>
import { TooltipDisplay } from 'vue-tipbus'
import ComponentForms from './ComponentForms.vue'
import DirectiveForms from './DirectiveForms.vue'
import LateTargets from './LateTargets.vue'
import ModalForms from './ModalForms.vue'
import RowForms from './RowForms.vue'
import { state } from './state.js'

defineProps({ display: Boolean })
</script>

<template>
  <DirectiveForms />
  <RowForms v-if="state.rows" />
  <ComponentForms />
  <ModalForms />
  <LateTargets v-if="state.late" />
  <TooltipDisplay v-if="display" />
</template>
