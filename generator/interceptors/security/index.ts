import type { BuiltInInterceptor } from '../interceptor.js'
import { coep } from './coep.js'
import { coop } from './coop.js'
import { csp } from './csp.js'
import { fetchMetadata } from './fetch-metadata.js'
import { httpMethod } from './http-method.js'
import { roles } from './roles.js'

export const securityInterceptors: readonly BuiltInInterceptor[] = [coep, coop, csp, fetchMetadata, httpMethod, roles]
