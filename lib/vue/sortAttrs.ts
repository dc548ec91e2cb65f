import { camelize } from 'vue'

/**
 * Sorts a component's attributes into its props and those that fall through. `known` says of each
 * prop whether it is a Boolean. Props that are declared to Vue would cost time in every instance.
 */
export function sortAttrs<Props>(
  known: Record<keyof Props, boolean>,
  attrs: Record<string, unknown>,
  rest: Record<string, unknown> = {},
): Props {
  const props: Record<string, unknown> = {}
  for (const key in attrs) {
    const name = camelize(key)
    const value = attrs[key]
    const isBoolean = known[name as keyof Props]
    if (isBoolean === undefined) rest[key] = value
    else props[name] = isBoolean && value === '' ? true : value
  }
  return props as Props
}
