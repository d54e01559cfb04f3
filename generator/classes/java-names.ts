import { ts } from 'ts-morph'
import type { Compilation } from './compilation.js'
import { exportsOfModule, packagesOf } from './exports.js'

const frameworkClass = /^(?:com\.opensymphony\.(?:xwork2?|webwork)|org\.apache\.struts2|gusset)\.(?:\w+\.)*(\w+)$/
const frameworkClasses: ReadonlySet<string> = new Set([
  'ActionSupport',
  'AbstractInterceptor',
  'MethodFilterInterceptor',
])

/** Each Java exception that JavaScript has a counterpart for. */
const errorClasses: Readonly<Record<string, readonly string[]>> = {
  Error: ['Throwable', 'Exception', 'RuntimeException', 'Error'],
  TypeError: ['NullPointerException', 'ClassCastException'],
  RangeError: [
    'IllegalArgumentException',
    'NumberFormatException',
    'ArithmeticException',
    'IndexOutOfBoundsException',
    'ArrayIndexOutOfBoundsException',
    'StringIndexOutOfBoundsException',
    'StackOverflowError',
  ],
}

/** The class that a name of Struts or Java stands for, or a global class by its own name. */
export function builtInClass(compilation: Compilation, name: string): ts.Symbol | undefined {
  const simpleName = frameworkClass.exec(name)?.[1]
  const gusset = packagesOf(compilation).get('gusset')
  if (simpleName && gusset && (frameworkClasses.has(simpleName) || name === `gusset.${simpleName}`)) {
    return exportsOfModule(compilation, gusset).get(simpleName)
  }
  const javaName = /^java\.lang\.(\w+)$/.exec(name)?.[1] ?? ''
  const counterpart = Object.entries(errorClasses).find(([, names]) => names.includes(javaName))?.[0]
  const global = counterpart ?? (/^\w*Error$/.test(name) ? name : undefined)
  return global ? compilation.checker.resolveName(global, undefined, ts.SymbolFlags.Value, false) : undefined
}
