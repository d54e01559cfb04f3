import type { BuiltInInterceptor } from '../interceptor.js'
import { annotationWorkflow } from './annotation-workflow.js'
import { chain } from './chain.js'
import { debugging } from './debugging.js'
import { logger } from './logger.js'
import { modelDriven } from './model-driven.js'
import { noop } from './noop.js'
import { prepare } from './prepare.js'
import { profiling } from './profiling.js'
import { servletConfig } from './servlet-config.js'
import { timer } from './timer.js'

export const lifecycleInterceptors: readonly BuiltInInterceptor[] = [
  annotationWorkflow,
  chain,
  debugging,
  logger,
  modelDriven,
  noop,
  prepare,
  profiling,
  servletConfig,
  timer,
]
