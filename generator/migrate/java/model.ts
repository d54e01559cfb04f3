import { beanName } from '../../shared/strings.js'

/** A type as it is written. An array is named `[]` and has its element as the argument. */
export interface TypeName {
  readonly name: string
  readonly arguments: readonly TypeName[]
}

/** A type whose names have been looked up. With neither `class` nor `isVariable`, it is Java's or a library's. */
export interface JavaType extends TypeName {
  readonly arguments: readonly JavaType[]
  readonly class?: JavaClass | undefined
  readonly isVariable?: boolean
}

/** A text is the source of an expression. */
export type AnnotationValue = string | Annotation | readonly AnnotationValue[]

export interface Annotation {
  /** Without its package. */
  readonly name: string
  readonly values: ReadonlyMap<string, AnnotationValue>
  readonly source: string
}

export interface Declared {
  readonly name: string
  readonly modifiers: ReadonlySet<string>
  readonly annotations: readonly Annotation[]
  readonly javadoc: string | undefined
  /** The whole declaration, indented as in its file. */
  readonly source: string
}

export interface JavaField extends Declared {
  readonly owner: JavaClass
  readonly type: TypeName
  readonly initializer: string | undefined
}

export interface JavaParameter {
  readonly name: string
  readonly type: TypeName
}

/** A method or a constructor. */
export interface JavaMethod extends Declared {
  readonly owner: JavaClass
  readonly typeParameters: readonly string[]
  readonly parameters: readonly JavaParameter[]
  readonly returns: TypeName
  /** Without its braces. An abstract method has none. */
  readonly body: string | undefined
}

export interface JavaClass extends Declared {
  readonly kind: 'class' | 'interface' | 'enum'
  readonly qualifiedName: string
  readonly file: JavaFile
  readonly outer: JavaClass | undefined
  readonly typeParameters: readonly string[]
  readonly superclass: TypeName | undefined
  readonly interfaces: readonly TypeName[]
  readonly enumConstants: readonly string[]
  readonly fields: JavaField[]
  readonly methods: JavaMethod[]
  readonly constructors: JavaMethod[]
  /** The source of each initializer block. */
  readonly blocks: string[]
}

export interface JavaFile {
  /** From the application's folder. A class that is not in the sources has none. */
  readonly path: string | undefined
  /** The qualified name that its path stands for. */
  readonly name: string
  readonly package: string
  /** As written, so some end in `*`. Static imports are among them. */
  readonly imports: readonly string[]
  /** Those of a `package-info.java`. */
  readonly annotations: readonly Annotation[]
  /** Nested ones too, each after the one around it. */
  readonly classes: JavaClass[]
}

export const simpleName = (name: string): string => name.slice(name.lastIndexOf('.') + 1)

export const packageOf = (name: string): string => name.slice(0, Math.max(name.lastIndexOf('.'), 0))

export const qualify = (prefix: string, name: string): string => (prefix ? `${prefix}.${name}` : name)

export const isStatic = ({ modifiers }: Declared): boolean => modifiers.has('static')

export function annotationOf(
  { annotations }: Pick<Declared, 'annotations'>,
  ...names: string[]
): Annotation | undefined {
  return annotations.find(({ name }) => names.includes(name))
}

/** The property that a method reads or writes, if it is named and shaped like an accessor. */
export function accessorOf(method: JavaMethod): { readonly property: string; readonly writes: boolean } | undefined {
  const [, prefix, rest] = /^(get|is|set)(.+)$/.exec(method.name) ?? []
  const writes = prefix === 'set'
  if (!rest || isStatic(method) || method.parameters.length !== Number(writes)) return undefined
  return writes || method.returns.name !== 'void' ? { property: beanName(rest), writes } : undefined
}
