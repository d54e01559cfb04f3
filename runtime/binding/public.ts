export { Json } from '../json/mark.js'
export type { UploadedFile, UploadedFilesAware } from '../uploads/uploaded-file.js'
export type { CookiesAware, NoParameters, ParameterNameAware, ParameterValueAware } from './roles.js'
export type { TypeConverter } from './values/converters.js'
