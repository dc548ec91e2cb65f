export const VIEWPORT = { width: 900, height: 600 }
