// Lets one directive serve ordinary components, which call its hooks, and Vapor ones, which call it.
import {
  getCurrentWatcher,
  version,
  watchPostEffect,
  type ComponentInternalInstance,
  type DirectiveBinding,
  type ObjectDirective,
  type ReactiveEffect,
} from 'vue'

type Hook = (element: Element, binding: DirectiveBinding) => void
type Hooks = Partial<
  Record<'beforeMount' | 'mounted' | 'beforeUpdate' | 'updated' | 'unmounted', Hook>
>
type Getter = () => unknown

/** Both kinds of component call a function only after a patch, so a phase's two hooks run together. */
function runHooks(
  hooks: Hooks,
  element: Element,
  binding: DirectiveBinding,
  isUpdate: boolean,
): void {
  hooks[isUpdate ? 'beforeUpdate' : 'beforeMount']?.(element, binding)
  hooks[isUpdate ? 'updated' : 'mounted']?.(element, binding)
}

/** `getCurrentInstance` hides a Vapor component, and Vue has no public way to it. A watcher knows it. */
type Watcher = ReactiveEffect & { job?: { i?: ComponentInternalInstance } }

/** Runs the hooks as an ordinary component would. Returns the clean-up. */
function runInVapor(
  hooks: Hooks,
  element: Element,
  value?: Getter,
  arg?: Getter,
  modifiers: unknown = {},
): () => void {
  let binding: DirectiveBinding | undefined
  // After the patch: by then a `v-if` has stopped this, if the data that it reads has gone.
  watchPostEffect(() => {
    const before = binding
    const watcher: Watcher | undefined = getCurrentWatcher()
    // It has the fields that the hooks read.
    binding = {
      value: value?.(),
      oldValue: before?.value,
      arg: arg?.(),
      modifiers,
      instance: { $: watcher?.job?.i },
    } as DirectiveBinding
    runHooks(hooks, element, binding, !!before)
  })
  return () => binding && hooks.unmounted?.(element, binding)
}

export function hasVapor(): boolean {
  return !version.startsWith('3.5.')
}

/** Before Vue 3.6 this is the object itself. From then on it is a function that carries the hooks. */
export function withVapor<Host, Value>(
  directive: ObjectDirective<Host, Value>,
): ObjectDirective<Host, Value> {
  if (!hasVapor()) return directive
  const hooks = directive as Hooks

  function call(
    element: Element,
    source?: DirectiveBinding | Getter,
    argOrVNode?: Getter,
    modifiersOrOldVNode?: unknown,
  ): (() => void) | void {
    if (typeof source !== 'object') {
      return runInVapor(hooks, element, source, argOrVNode, modifiersOrOldVNode)
    }
    // An ordinary component takes a function for `mounted` and `updated`. This gives it `unmounted`.
    source.dir = directive
    runHooks(hooks, element, source, !!modifiersOrOldVNode)
  }
  return Object.assign(call, directive)
}
