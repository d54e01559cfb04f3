export {
  Action,
  AllowedMethods,
  DefaultInterceptorRef,
  ExceptionMapping,
  InterceptorRef,
  Namespace,
  ParentPackage,
  Result,
  ResultPath,
} from './marks.js'
export type { ResultOptions } from './options.js'
export {
  type ActionOptions,
  type ConfigBuilder,
  defineConfig,
  type PackageBuilder,
  type PackageOptions,
} from './provider.js'
