import type { Feature } from '../link/feature.js'

export const sessionFeature: Feature = {}
