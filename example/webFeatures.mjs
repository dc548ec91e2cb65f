// The other kinds are redirects from old ids.
const featuresOf = (data) =>
  Object.entries(data.features).filter(([, { kind }]) => kind === 'feature')

function pickRows(data) {
  const browsers = Object.entries(data.browsers).map(([id, { name }]) => ({ id, name }))
  const features = featuresOf(data).map(([id, { name, status }]) => ({
    id,
    name,
    status: { high: 'widely', low: 'newly' }[status.baseline] ?? 'limited',
    since: status.baseline_low_date?.replace('≤', ''),
    versions: browsers.map((browser) => status.support[browser.id] ?? null),
  }))
  return { browsers, features }
}

function pickDetails(data) {
  const entries = featuresOf(data).map(([id, { description, spec }]) => [
    id,
    { description, spec: spec[0] },
  ])
  return { details: Object.fromEntries(entries) }
}

const MODULES = new Map([
  ['\0virtual:web-features', pickRows],
  ['\0virtual:web-features/details', pickDetails],
])

const DETAILS_FILE = 'details.json'
const detailsJson = async () => JSON.stringify(pickDetails(await import('web-features')).details)

/** Serves the few fields of `web-features` that the page shows; the whole package is megabytes. */
export function webFeatures() {
  return {
    name: 'web-features',
    resolveId: (id) => (MODULES.has(`\0${id}`) ? `\0${id}` : undefined),
    async load(id) {
      if (!MODULES.has(id)) return
      const picked = MODULES.get(id)(await import('web-features'))
      const json = JSON.stringify(JSON.stringify(picked))
      return `export const { ${Object.keys(picked)} } = JSON.parse(${json})`
    },
    // The details are a file too, for a page that fetches them.
    configureServer({ middlewares }) {
      middlewares.use(`/${DETAILS_FILE}`, async (_, response) => response.end(await detailsJson()))
    },
    async generateBundle() {
      this.emitFile({ type: 'asset', fileName: DETAILS_FILE, source: await detailsJson() })
    },
  }
}
