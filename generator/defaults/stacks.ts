import type { Dialect } from '../config/model.js'

/** An interceptor or a stack by name, with params if it has any. */
export type StackEntry = string | readonly [name: string, params: Readonly<Record<string, string>>]
export type Stacks = Readonly<Record<string, readonly StackEntry[]>>

const exceptFormMethods = { excludeMethods: 'input,back,cancel,browse' }
const exceptInput = { excludeMethods: 'input,back,cancel' }
const validating: readonly StackEntry[] = [
  ['validation', exceptFormMethods],
  ['workflow', exceptFormMethods],
]
const formControls = ['checkbox', 'datetime', 'multiselect']
const binding = ['actionMappingParams', 'params', 'conversionError']

/** The stacks of `struts-default`, each after those that it contains. */
export function defaultStacks(dialect: Dialect): Stacks {
  const sinceStruts6 = (...entries: StackEntry[]): StackEntry[] => (dialect === 'struts-7' ? entries : [])
  const upload = dialect === 'struts-7' ? 'actionFileUpload' : 'fileUpload'
  const servlet = ['servletConfig', ...sinceStruts6('httpMethod')]
  return {
    emptyStack: ['noop'],
    basicStack: ['exception', ...servlet, 'prepare', ...formControls, ...binding],
    validationWorkflowStack: ['basicStack', 'validation', 'workflow'],
    actionFileUploadStack: ['actionFileUpload', 'basicStack'],
    fileUploadStack: ['fileUpload', 'basicStack'],
    modelDrivenStack: ['modelDriven', 'basicStack'],
    chainStack: ['chain', 'basicStack'],
    i18nStack: ['i18n', 'basicStack'],
    ...(dialect === 'webwork' && { componentStack: ['component', 'basicStack'] }),
    paramsPrepareParamsStack: [
      ...['exception', 'alias', 'i18n', ...formControls, 'params', ...servlet],
      ...['prepare', 'chain', 'modelDriven', upload, 'staticParams', ...binding],
      ...validating,
    ],
    defaultStack: [
      ...['exception', 'alias', ...servlet, 'i18n'],
      ...sinceStruts6(['csp', { enforcingMode: 'false' }]),
      ...['prepare', 'chain', 'scopedModelDriven', 'modelDriven', upload, ...formControls, 'staticParams', ...binding],
      ...sinceStruts6(['coep', { enforcingMode: 'false' }], ['coop', { mode: 'same-origin' }], 'fetchMetadata'),
      ...validating,
      'debugging',
    ],
    completeStack: ['defaultStack'],
    executeAndWaitStack: [['execAndWait', exceptInput], 'defaultStack', ['execAndWait', exceptInput]],
  }
}

export const jsonStacks: Stacks = {
  jsonValidationWorkflowStack: ['basicStack', ['validation', exceptInput], 'jsonValidation', 'workflow'],
}
