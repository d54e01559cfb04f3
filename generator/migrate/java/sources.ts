import { posix } from 'node:path'
import { cached } from '../../classes/lazy.js'
import { unreadableJava } from '../../diagnostics/catalogue/migrate.js'
import type { Report } from '../../diagnostics/diagnostic.js'
import { type JavaClass, type JavaFile, type JavaType, packageOf, qualify, simpleName, type TypeName } from './model.js'
import { parseJava } from './parse.js'

export interface JavaText {
  readonly path: string
  readonly text: string
}

/** The package that a file declares. */
function declaredPackage(text: string): string {
  const code = text.replace(/\/\*[\s\S]*?\*\/|\/\/.*/g, '')
  return /(?:^|[\s)])package\s+([\p{L}\p{N}_$.]+)\s*;/u.exec(code)?.[1] ?? ''
}

/** An application's Java by qualified name. A file is parsed when a class in it is first asked for. */
export class JavaSources {
  readonly texts = new Map<string, JavaText>()
  readonly #files = new Map<string, JavaFile | undefined>()
  readonly #lookingUp = new Set<JavaClass>()
  readonly #known = new Map<JavaClass, Map<string, JavaClass | undefined>>()

  /** Of two files for one class, the first counts. */
  constructor(
    texts: readonly JavaText[],
    private readonly report: Report,
  ) {
    for (const one of texts) {
      const name = qualify(declaredPackage(one.text), posix.basename(one.path, '.java'))
      if (!this.texts.has(name)) this.texts.set(name, one)
    }
  }

  file(name: string): JavaFile | undefined {
    const found = this.texts.get(name)
    if (found && !this.#files.has(name)) this.#files.set(name, this.#parse(found, name))
    return this.#files.get(name)
  }

  /** By a name such as `shop.Order`, `shop.Order.Line` or `shop.Order$Line`. */
  find(name: string): JavaClass | undefined {
    const dotted = name.replaceAll('$', '.')
    for (let home = dotted; home; home = packageOf(home)) {
      const file = this.file(home)
      if (file) return file.classes.find(({ qualifiedName }) => qualifiedName === dotted)
    }
    return undefined
  }

  /** The class that a name means inside another, by Java's rules of scope. */
  lookUp(name: string, scope: JavaClass): JavaClass | undefined {
    const known = cached(this.#known, scope, () => new Map<string, JavaClass | undefined>())
    if (known.has(name)) return known.get(name)
    const [head = '', ...rest] = name.split('.')
    const start = this.#declared(head, scope) ?? this.#inherited(head, scope)
    const found = start && rest.length === 0 ? start : this.find([start?.qualifiedName ?? head, ...rest].join('.'))
    if (!this.#lookingUp.has(scope)) known.set(name, found)
    return found
  }

  resolve(type: TypeName, scope: JavaClass, variables: readonly string[] = []): JavaType {
    const given = type.arguments.map((one) => this.resolve(one, scope, variables))
    if ([...variables, ...scope.typeParameters].includes(type.name))
      return { name: type.name, arguments: [], isVariable: true }
    const found = this.lookUp(type.name, scope)
    const imported = scope.file.imports.find((one) => simpleName(one) === type.name)
    return { name: found?.qualifiedName ?? imported ?? type.name, arguments: given, class: found }
  }

  #declared(name: string, { file, qualifiedName }: JavaClass): JavaClass | undefined {
    const local = file.classes.filter((one) => one.name === name)
    if (local.length > 0) return local.find((one) => one.outer?.qualifiedName === qualifiedName) ?? local[0]
    const imported = file.imports.find((one) => simpleName(one) === name)
    if (imported) return this.find(imported)
    for (const prefix of [file.package, ...file.imports.filter((one) => one.endsWith('*')).map(packageOf)]) {
      const found = this.find(qualify(prefix, name))
      if (found) return found
    }
    return undefined
  }

  #inherited(name: string, scope: JavaClass): JavaClass | undefined {
    if (this.#lookingUp.has(scope)) return undefined
    this.#lookingUp.add(scope)
    const bases = [scope.superclass ?? [], scope.interfaces]
      .flat()
      .flatMap((type) => this.lookUp(type.name, scope) ?? [])
    const found = bases
      .map((base) => this.find(`${base.qualifiedName}.${name}`) ?? this.#inherited(name, base))
      .find(Boolean)
    this.#lookingUp.delete(scope)
    return found
  }

  #parse({ path, text }: JavaText, name: string): JavaFile | undefined {
    try {
      return parseJava(text, path, name)
    } catch (error) {
      this.report(unreadableJava({ file: path, line: 1, column: 1 }, reasonOf(error)))
      return undefined
    }
  }
}

function reasonOf(error: unknown): string {
  const found = /but found:? (?:--> )?('.*?')/s.exec(String(error))?.[1]
  return found ? `the parser did not expect ${found}` : 'it is not Java as the parser knows it'
}
