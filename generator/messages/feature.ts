import type { Feature } from '../link/feature.js'

export const messageFeature: Feature = {}
