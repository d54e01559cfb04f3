import { TextDecoder } from 'node:util'
import { type Code, code, key, lines, literal, nothing, object, runtime } from '../../templates/code.js'
import { unsuitableConstant } from '../diagnostics/catalogue/binding.js'
import type { Build } from '../link/build.js'
import { configuredNumber } from '../link/configured-number.js'
import type { Feature } from '../link/feature.js'
import { featuresInUse } from '../link/features-in-use.js'

/** Puts the streaming multipart parser in the bundle. */
export function useUploads(build: Build): void {
  featuresInUse(build).add('uploads')
}

export const bindingFeature: Feature = {
  define(build) {
    const encoding = requestEncoding(build)
    return {
      readBody: code`${runtime('formReader')}(${multipartReader(build)})`,
      bindingLimits: changedLimits(build),
      requestEncoding: encoding,
      rereadUtf8: encoding && runtime('ideographsBehind'),
    }
  },
}

/** The runtime's `BindingLimits`, each with the constants of Struts that mean the same. */
const limits: Readonly<Record<string, readonly string[]>> = {
  bodySize: [],
  parameters: [],
  nameLength: [],
  parameterDepth: [],
  listIndex: ['struts.ognl.autoGrowthCollectionLimit'],
  jsonDepth: ['struts.json.maxDepth'],
  multipartParts: [],
}

function changedLimits(build: Build): Code | undefined {
  const changes = Object.entries(limits).flatMap(([name, synonyms]) => {
    const value = configuredNumber(build, `gusset.limits.${name}`, ...synonyms)
    return value === undefined ? [] : [code`${key(name)}: ${value},`]
  })
  if (changes.length === 0) return undefined
  return code`
    {
      ...${runtime('defaultBindingLimits')},
      ${lines(changes)}
    }
  `
}

function requestEncoding({ config, report }: Build): Code | undefined {
  const constant = config.constants.get('struts.i18n.encoding')
  if (!constant?.text) return undefined
  try {
    return new TextDecoder(constant.text).encoding === 'utf-8' ? undefined : literal(constant.text)
  } catch {
    report(unsuitableConstant(constant.position, constant.name, constant.text, 'a character set such as UTF-8 or GBK'))
    return undefined
  }
}

function multipartReader(build: Build): Code {
  const { constants, dialect } = build.config
  if (!constants.flag('struts.multipart.enabled', true)) return nothing
  if (!featuresInUse(build).has('uploads')) return runtime('readTextMultipart')
  // As in Struts, a negative limit is none.
  const limit = (name: string, fallback?: number): number | undefined => {
    const value = configuredNumber(build, `struts.multipart.${name}`) ?? fallback
    return value !== undefined && value < 0 ? Infinity : value
  }
  const limitsText = dialect === 'struts-7'
  const settings = {
    maxSize: limit('maxSize', 2_097_152),
    maxParameterCount: limit('maxParameterCount', limitsText ? 256 : undefined),
    maxStringLength: limit('maxStringLength', limitsText ? 4096 : undefined),

    maxFiles: limit('maxFiles', 256),
    maxFileSize: limit('maxFileSize'),
    saveDir: constants.text('struts.multipart.saveDir') || undefined,
  }
  return code`${runtime('fileMultipart')}(${object(settings)})`
}
