import type { Feature } from '../link/feature.js'
import { instancesOf } from './instances.js'
import { objectFactoryOf } from './object-factory.js'
import { startIndependentBeans } from './use.js'

/** It has to be asked after every feature that may need a bean, and before that of sessions, which a bean may need. */
export const beanFeature: Feature = {
  define(build) {
    // A wrong constant is reported even if nothing is built.
    objectFactoryOf(build)
    startIndependentBeans(build)
    const { startUp } = instancesOf(build)
    return { createBeans: startUp.isUsed ? startUp.createBeans : undefined }
  },
}
