import { nextTick, queuePostFlushCb, type ComponentInternalInstance } from 'vue'
import { bus } from '../bus/bus'
import type { Content, Kind } from '../bus/options'
import { guard } from '../bus/warn'
import { allTriggers, declarationOf, declare, page, track, undeclare } from './declarations'
import type { Declaration } from './declarations'
import { withoutAliases } from './options'
import { sortAttrs, type TriggerProps } from './props'
import { slotContent } from './slots'
import { standingShows } from './start'

/** A trigger component's state. A class, so that instances share their methods. */
export class ComponentDeclaration implements Declaration {
  element: HTMLElement | null = null
  selector?: string
  /** The props as last acted on. */
  private show = false
  private disabled = false
  /** What `enable()` or `disable()` said, for rows that a selector matches later. */
  private switchedOff?: boolean
  /** What the display last reported; undefined while a show is under way. */
  private isOpen?: boolean
  private slotContents?: Record<string, Content>
  private reopen?: () => void

  constructor(
    private kind: Kind,
    public owner: ComponentInternalInstance,
  ) {}

  read(): TriggerProps {
    const { attrs, slots } = this.owner
    const props: TriggerProps = withoutAliases(sortAttrs(attrs))
    const body = !slots.content && 'target' in attrs ? 'default' : 'content'
    if (slots[body]) props.content = this.slot(body)
    if (slots.title) props.title = this.slot('title')
    if (this.selector) {
      props.id = props.show = undefined
      props.disabled = this.switchedOff ?? props.disabled
    }
    return props
  }

  emit(event: string, payload: unknown): void {
    if (event === 'update:show') {
      if (this.selector || (payload === !!this.isOpen && payload === this.show)) return
      this.isOpen = payload as boolean
    }
    this.owner.emit(event, payload)
  }

  /** Called after every render, and with `null` on unmount. */
  attach(element: HTMLElement | null, { selector, show, disabled }: TriggerProps): void {
    const before = this.element
    if (before && before !== element) undeclare(this.kind, before, this)
    this.element = element
    // A selector that does not parse is reported here, rather than thrown at every hover.
    const invalid = selector && element && guard(() => element.matches(selector)) === undefined
    this.selector = invalid ? ':not(*)' : selector
    if (element) declare(this.kind, element, this)

    if (this.disabled !== !!disabled) {
      this.disabled = !!disabled
      this.switchedOff = undefined
      if (before && element) queuePostFlushCb(() => this.switch(this.disabled))
    }
    const wanted = !!(show && element && !selector)
    if (this.show !== wanted || (wanted && before !== element)) this.follow(wanted)
  }

  async command(name: 'show' | 'hide' | 'toggle'): Promise<void> {
    // A template ref reaches the `target` prop one render after `onMounted`.
    if (!this.element) await nextTick()
    if (this.selector && name !== 'hide') return
    for (const target of this.targets()) bus.emit(`${name}::${this.kind}`, { target })
  }

  switch(disabled: boolean): void {
    this.switchedOff = disabled
    for (const target of this.targets()) {
      bus.emit(`${disabled ? 'disable' : 'enable'}::${this.kind}`, { target })
    }
  }

  /** Acts on the `show` prop, unless it only echoes what the tip did. */
  private follow(show: boolean): void {
    this.show = show
    this.reopen ??= () => queuePostFlushCb(() => this.show && !this.isOpen && this.command('show'))
    if (show) {
      this.isOpen ||= undefined
      standingShows.add(this.reopen)
      if (page.display) this.reopen()
    } else {
      standingShows.delete(this.reopen)
      if (this.element && this.isOpen !== false) queuePostFlushCb(() => this.command('hide'))
    }
  }

  private targets(): HTMLElement[] {
    const { kind, element, selector } = this
    if (selector) return allTriggers(kind).filter((node) => declarationOf(kind, node) === this)
    return element ? [element] : []
  }

  /** One function for the trigger's life: the display would take another for new content. */
  private slot(name: string): Content {
    return ((this.slotContents ??= {})[name] ??= slotContent(this.kind, () => {
      if (!this.element) return
      track(this.element)
      return this.owner.slots[name]
    }))
  }
}
