import type { Build } from '../link/build.js'

export const depthLimit = (build: Build): number => build.config.constants.number('gusset.limits.expressionDepth', 200)
