import type { DirectiveBinding, ObjectDirective } from 'vue'
import { bus } from '../bus/bus'
import { listen } from '../dom/listen'
import { matches } from '../dom/tree'
import { withVapor } from '../vue/vapor'

type Id = string | null | undefined

/** The modal that each element opens. */
const ids = /* @__PURE__ */ new WeakMap<Element, Id>()

function noteId(element: Element, { value, arg, modifiers }: DirectiveBinding<Id>): void {
  ids.set(element, value || arg || Object.keys(modifiers).at(-1))
}

/** Opens a modal on click: `v-modal.my-id`, `v-modal:my-id` or `v-modal="id"`. */
export const vModal: ObjectDirective<HTMLElement, Id> = /* @__PURE__ */ withVapor({
  mounted(element, binding) {
    const isButton = matches(element, 'button,input,summary')
    if (!isButton) {
      if (!element.hasAttribute('role')) element.setAttribute('role', 'button')
      if (!matches(element, '[href],[tabindex]')) element.setAttribute('tabindex', '0')
    }

    function open(event: Event): void {
      const id = ids.get(element)
      if (!id || matches(element, ':disabled,.disabled,[aria-disabled=true]')) return
      // Neither follow a link, scroll on Space, nor submit a form by accident.
      if (event.type === 'keydown' || matches(element, 'a,button,[type=submit]'))
        event.preventDefault()
      bus.emit('show::modal', { id, returnFocus: element })
    }

    function keydown(event: KeyboardEvent): void {
      if (!isButton && event.target === element && /^(Enter| )$/.test(event.key)) open(event)
    }

    noteId(element, binding)
    listen({ click: open, keydown }, element, false)
  },
  updated: noteId,
  unmounted(element) {
    ids.delete(element)
  },
})
