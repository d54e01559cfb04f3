import type { Feature } from '../link/feature.js'

export const beanFeature: Feature = {}
