declare module 'virtual:web-features' {
  export type Status = 'widely' | 'newly' | 'limited'

  export interface Feature {
    id: string
    name: string
    status: Status
    /** The day on which the last of the browsers gained it, as YYYY-MM-DD. */
    since?: string
    /** The first version that supports it, for each of `browsers`. */
    versions: (string | null)[]
  }

  export const browsers: { id: string; name: string }[]
  export const features: Feature[]
}

declare module 'virtual:web-features/details' {
  export interface Details {
    description: string
    spec: string
  }

  /** By feature id. */
  export const details: Record<string, Details>
}
