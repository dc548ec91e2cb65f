import { nextTick, onActivated, queuePostFlushCb, type ComponentInternalInstance } from 'vue'
import { bus, isHeard } from '../../bus/bus'
import { guard } from '../../dom/guard'
import { descendants } from '../../dom/tree'
import type { TriggerProps } from '../../options/props'
import type { Kind } from '../../options/types'
import { declarationOf, declare, undeclare } from '../declarations'
import { controlledShows } from '../page'
import type { ComponentDeclaration, Model, OnAttach } from './types'

type Verb = 'show' | 'hide' | 'toggle'

/** A trigger component's state. A class, so that instances share their methods. */
export class ComponentTrigger implements ComponentDeclaration {
  owner: ComponentInternalInstance
  element: HTMLElement | null = null
  selector?: string
  switchedOff?: boolean
  show = false
  #kind: Kind
  #onAttach?: OnAttach
  /** The prop as last acted on. */
  #disabled = false
  /** What the display last reported; undefined while a show is under way. */
  #isOpen?: boolean
  #reopen?: () => void
  /** What each model last said or was told. */
  #known: Partial<Record<Model, boolean>> = {}

  constructor(kind: Kind, owner: ComponentInternalInstance, onAttach?: OnAttach) {
    this.owner = owner
    this.#kind = kind
    this.#onAttach = onAttach
  }

  settle(target: Element, open: boolean): void {
    // A selector's rows have no model, and nor has a target that the trigger has left.
    if (this.element && this.element !== target) return
    this.#isOpen = open
    this.tell('show', open)
  }

  /** A model is told only what it does not know. */
  tell(model: Model, value: boolean): void {
    if (!!this.#known[model] !== value) this.owner.emit(`update:${model}`, value)
    this.#known[model] = value
  }

  /** Called after every render, and with `null` on unmount. */
  attach(element: HTMLElement | null, props: TriggerProps): void {
    const { selector, show, disabled } = props
    const before = this.element
    if (before && before !== element) undeclare(this.#kind, before, this)
    this.element = element
    // A selector that does not parse is reported here, rather than thrown at every hover.
    const invalid = selector && element && guard(() => element.matches(selector)) === undefined
    this.selector = invalid ? ':not(*)' : selector
    if (element) declare(this.#kind, element, this)
    const isNewTarget = element && element !== before && !selector
    if (isNewTarget) this.#onAttach?.(element, props, this.owner)

    if (this.#disabled !== !!disabled) {
      this.#known.disabled = this.#disabled = !!disabled
      this.switchedOff = undefined
      if (before && element) queuePostFlushCb(() => this.switch(this.#disabled))
    }
    const wanted = !!(show && element && !selector)
    const moved = wanted && before !== element
    if (moved) this.#isOpen = undefined
    if (this.show !== wanted || moved) this.#follow(wanted)
  }

  command(name: Verb): void {
    if (this.element) this.#send(name)
    // A template ref reaches the `target` prop one render after `onMounted`.
    else nextTick(() => this.#send(name))
  }

  switch(disabled: boolean): void {
    this.switchedOff = disabled
    for (const target of this.#targets()) {
      bus.emit(`${disabled ? 'disable' : 'enable'}::${this.#kind}`, { target })
    }
  }

  #send(name: Verb): void {
    if (this.selector && name !== 'hide') return
    // A tip whose row has gone answers to the element that the selector matches in.
    const targets = this.selector ? [...this.#targets(), this.element] : this.#targets()
    for (const target of targets) bus.emit(`${name}::${this.#kind}`, { target })
  }

  /** Acts on the `show` prop, unless it only echoes what the tip did. */
  #follow(show: boolean): void {
    this.#known.show = this.show = show
    // Made when `show` is first on, so that no other trigger pays for the hook.
    if (!this.#reopen) {
      this.#reopen = (): void => {
        if (!isHeard(`show::${this.#kind}`)) return
        queuePostFlushCb(() => this.show && !this.#isOpen && this.command('show'))
      }
      // The tip has closed while a <KeepAlive> held its target out of the page.
      onActivated(this.#reopen, this.owner)
    }
    if (show) {
      this.#isOpen ||= undefined
      controlledShows.add(this.#reopen)
      this.#reopen()
    } else {
      controlledShows.delete(this.#reopen)
      if (this.element && this.#isOpen !== false) queuePostFlushCb(() => this.command('hide'))
    }
  }

  #targets(): HTMLElement[] {
    const { element, selector } = this
    if (!element) return []
    if (!selector) return [element]
    return descendants(element).filter((node) => declarationOf(this.#kind, node) === this)
  }
}
