export type * from './action-roles.js'
export { type CspSettings, type CspSettingsAware, cspNonce } from './content-policy.js'
export {
  After,
  AllowedHttpMethod,
  Before,
  BeforeResult,
  HttpDelete,
  HttpGet,
  HttpGetOrPost,
  HttpPost,
  HttpPut,
  InputConfig,
} from './marks.js'
export type { Principal, PrincipalAware, PrincipalProvider, PrincipalProxy } from './principal.js'
