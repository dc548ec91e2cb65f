const ID = 'virtual:web-features'
const RESOLVED_ID = `\0${ID}`

function pick(data) {
  const browsers = Object.entries(data.browsers).map(([id, { name }]) => ({ id, name }))
  const features = Object.entries(data.features)
    // The other kinds are redirects from old ids.
    .filter(([, { kind }]) => kind === 'feature')
    .map(([id, { name, description, spec, status }]) => ({
      id,
      name,
      description,
      spec: spec[0],
      status: { high: 'widely', low: 'newly' }[status.baseline] ?? 'limited',
      since: status.baseline_low_date?.replace('≤', ''),
      versions: browsers.map((browser) => status.support[browser.id] ?? null),
    }))
  return { browsers, features }
}

/** Serves the few fields of `web-features` that the page shows; the whole package is megabytes. */
export function webFeatures() {
  return {
    name: 'web-features',
    resolveId: (id) => (id === ID ? RESOLVED_ID : undefined),
    async load(id) {
      if (id !== RESOLVED_ID) return
      const json = JSON.stringify(pick(await import('web-features')))
      return `export const { browsers, features } = JSON.parse(${JSON.stringify(json)})`
    },
  }
}
