import type { Located, Position } from '../diagnostics/diagnostic.js'
import { suggestion } from '../diagnostics/suggest.js'
import type { ActionDeclaration, InterceptorReference, ResultDeclaration } from './declarations.js'
import { splitList } from './lists.js'
import type { ExceptionMapping, Params } from './model.js'

export class InvalidOption extends Error {
  constructor(
    message: string,
    readonly fix: string,
    readonly position: Position,
  ) {
    super(message)
  }
}

export const actionSettings = ['results', 'interceptors', 'params', 'exceptions'] as const
export const resultSettings = ['type', 'location', 'params'] as const

type Fields<Key extends string> = Readonly<Partial<Record<Key, unknown>>>

/**
 * Turns the arguments of one call, to a provider's builder or to a decorator, into declarations. The build does not
 * type-check those calls, so each reader throws an `InvalidOption` for a value of the wrong kind.
 */
export class Settings {
  constructor(readonly position: Position) {}

  text(value: unknown, what: string): Located {
    if (typeof value !== 'string') throw this.#wrongKind(what, 'a string')
    return { text: value.trim(), position: this.position }
  }

  optionalText(value: unknown, what: string): Located | undefined {
    return value === undefined || value === null || value === '' ? undefined : this.text(value, what)
  }

  scalar(value: unknown, what: string): Located {
    return this.text(typeof value === 'number' || typeof value === 'boolean' ? String(value) : value, what)
  }

  flag(value: unknown, what: string): boolean | undefined {
    if (value === undefined || typeof value === 'boolean') return value
    throw this.#wrongKind(what, 'true or false')
  }

  /** One text or an array of them. */
  texts(value: unknown, what: string): Located[] {
    return [value ?? []].flat().map((item) => this.text(item, what))
  }

  fields<Key extends string>(value: unknown, what: string, keys: readonly Key[]): Fields<Key> {
    const entries = this.#entries(value, what)
    const unknown = entries.find(([key]) => !keys.includes(key as Key))?.[0]
    if (unknown === undefined) return Object.fromEntries(entries) as Fields<Key>
    const fix = suggestion(unknown, keys, `Use one of: ${keys.join(', ')}.`)
    throw new InvalidOption(`There is no option "${unknown}" in ${what}.`, fix, this.position)
  }

  params(value: unknown): Params {
    const params = this.#entries(value, '"params"').map(
      ([name, item]) => [name, this.scalar(item, `the param "${name}"`)] as const,
    )
    return new Map(params.filter(([, { text }]) => text !== ''))
  }

  reference(value: unknown): InterceptorReference {
    const { name, params } = this.fields(typeof value === 'string' ? { name: value } : value, 'an interceptor', [
      'name',
      'params',
    ])
    return { name: this.text(name, 'an interceptor’s name'), params: this.params(params) }
  }

  references(value: unknown): InterceptorReference[] {
    return [value ?? []].flat().map((item) => this.reference(item))
  }

  result(names: unknown, { type, location, params }: Fields<(typeof resultSettings)[number]>): ResultDeclaration {
    return {
      names: this.texts(names, 'a result’s name').flatMap((list) => splitList(list).map(({ text }) => text)),
      type: this.optionalText(type, '"type"'),
      body: this.optionalText(location, '"location"'),
      params: this.params(params),
      position: this.position,
    }
  }

  results(value: unknown): ResultDeclaration[] {
    return this.#entries(value, '"results"').map(([name, item]) =>
      this.result(
        name,
        typeof item === 'string' ? { location: item } : this.fields(item, `the result "${name}"`, resultSettings),
      ),
    )
  }

  exceptions(value: unknown): ExceptionMapping[] {
    return this.#entries(value, '"exceptions"').map(([exception, result]) => ({
      exception: this.text(exception, 'an exception'),
      result: this.text(result, `the result for ${exception}`),
    }))
  }

  action(name: string, fields: Fields<(typeof actionSettings)[number]>): ActionDeclaration {
    return {
      name,
      params: this.params(fields.params),
      interceptors: this.references(fields.interceptors),
      results: this.results(fields.results),
      exceptionMappings: this.exceptions(fields.exceptions),
      position: this.position,
    }
  }

  #entries(value: unknown, what: string): [string, unknown][] {
    if (value === undefined) return []
    if (typeof value !== 'object' || value === null || Array.isArray(value)) throw this.#wrongKind(what, 'an object')
    return Object.entries(value).filter(([, item]) => item !== undefined)
  }

  #wrongKind(what: string, expected: string): InvalidOption {
    return new InvalidOption(`Expected ${expected} for ${what}.`, `Give it ${expected}.`, this.position)
  }
}
