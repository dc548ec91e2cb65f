import type { Handler, WildcardHandler } from 'mitt'
import { hasInjectionContext, inject, onScopeDispose, ssrContextKey } from 'vue'
import { guard } from '../dom/guard'
import { bus } from './bus'
import type { Events } from './events'

/** Subscribes on the client, until the component or scope ends or the result is called. */
export function useBus<Name extends keyof Events>(
  name: Name,
  handler: Handler<Events[Name]>,
): () => void
/** Subscribes to every event, on the client, until the component or scope ends or the result is called. */
export function useBus(name: '*', handler: WildcardHandler<Events>): () => void
export function useBus(name: keyof Events | '*', handler: (...args: never[]) => void): () => void {
  // In mitt, a handler that throws would stop the later ones.
  const listener = (...args: unknown[]): void => guard(() => handler(...(args as never[])))
  // The overloads above have matched the handler to the name, which mitt's own cannot see.
  const stop = (): void => bus.off(name as '*', listener)

  if (typeof window !== 'undefined' && !(hasInjectionContext() && inject(ssrContextKey, null))) {
    bus.on(name as '*', listener)
    onScopeDispose(stop, true)
  }
  return stop
}
