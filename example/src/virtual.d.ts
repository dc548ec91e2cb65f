declare module 'virtual:web-features' {
  export type Status = 'widely' | 'newly' | 'limited'

  export interface Feature {
    id: string
    name: string
    description: string
    spec: string
    status: Status
    /** The day on which the last of the browsers gained it, as YYYY-MM-DD. */
    since?: string
    /** The first version that supports it, for each of `browsers`. */
    versions: (string | null)[]
  }

  export const browsers: { id: string; name: string }[]
  export const features: Feature[]
}
