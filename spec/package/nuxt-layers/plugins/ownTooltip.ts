export default defineNuxtPlugin(({ vueApp }) => {
  vueApp.directive('tooltip', (element, { value }) => (element.title = value))
})
