import type { BuiltInInterceptor } from '../interceptor.js'
import { actionMappingParams } from './action-mapping-params.js'
import { alias } from './alias.js'
import { conversionError } from './conversion-error.js'
import { cookie } from './cookie.js'
import { uploadInterceptors } from './file-upload.js'
import { json } from './json.js'
import { markerInterceptors } from './markers.js'
import { paramRemover } from './param-remover.js'
import { params } from './params.js'

export const parameterInterceptors: readonly BuiltInInterceptor[] = [
  actionMappingParams,
  alias,
  conversionError,
  cookie,
  json,
  paramRemover,
  params,
  ...markerInterceptors,
  ...uploadInterceptors,
]
