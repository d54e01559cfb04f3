import { beanFeature } from '../beans/feature.js'
import { bindingFeature } from '../binding/feature.js'
import type { Feature } from '../link/feature.js'
import { messageFeature } from '../messages/feature.js'
import { fallbackFeature } from '../migrate/progress/feature.js'
import { sessionFeature } from '../sessions/feature.js'
import { remoteFeature } from '../typed/remote.js'
import { validationFeature } from '../validation/feature.js'

/** In order: one may make use of those after it. */
export const features: readonly Feature[] = [
  remoteFeature,
  validationFeature,
  bindingFeature,
  messageFeature,
  beanFeature,
  sessionFeature,
  fallbackFeature,
]
