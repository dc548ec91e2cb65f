import { features, type Feature } from 'virtual:web-features'
import { computed } from 'vue'
import { removed } from './marks'

const byId = new Map(features.map((feature) => [feature.id, feature]))

/** The features that the visitor has not removed. */
export const listed = computed(() => features.filter(({ id }) => !removed.has(id)))

/** The feature that a name in the table stands for. */
export const getFeature = (name: HTMLElement): Feature | undefined =>
  byId.get(name.dataset.feature ?? '')
