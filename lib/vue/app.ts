// Reads what Vue has no public API for on an application.
import { render, type App, type Directive, type VNode } from 'vue'

/** The element that an application is mounted in, if it is. A plugin is never told of `mount()`. */
export function containerOf(app: App): ParentNode | null {
  return app._container
}

/**
 * Renders outside an application's tree, but with its components, directives and provides.
 * A second `createApp` would have none of them, and only a component can read them in public.
 */
export function renderInApp(app: App | undefined, vnode: VNode, host: Element): void {
  vnode.appContext = app?._context ?? null
  render(vnode, host)
}

/** An application's directives by name. `app.directive(name)` finds only one spelling of one name. */
export function directivesOf(app: App): Record<string, Directive> {
  return app._context.directives
}
