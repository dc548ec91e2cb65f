type Options = Record<string, unknown> | undefined

/**
 * When two layers' `app.config` have a key, Nuxt calls the upper one's function to merge them.
 * This takes from the lower layer whatever the upper one replaces with an option's own function.
 * Its source is copied into the application, so it can use nothing from outside itself.
 */
export function dropReplaced(upper: Options, lower: Options): void {
  const takeFunctions = ['sanitize', 'content', 'title', 'loadingContent', 'getAnchorRect']
  for (const [name, value] of Object.entries(upper ?? {})) {
    if (!lower?.[name]) continue
    if (typeof value === 'object') dropReplaced(value as Options, lower[name] as Options)
    if (typeof value !== 'function') continue
    // A `modal` function with a parameter is a merger.
    const isGetter = name === 'modal' && !value.length
    if (isGetter || takeFunctions.includes(name)) delete lower[name]
  }
}
