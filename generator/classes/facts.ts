import type { Code } from '../../templates/code.js'
import type { Diagnostic, Located, Position } from '../diagnostics/diagnostic.js'

// Facts are read on first use, through getters. Only a `TypeFact` may be copied with `...`.

/** What the generator needs to know of a TypeScript type. */
export type TypeFact = TypeForm & {
  readonly allowsNull: boolean
  /** Also true for an optional property or parameter. */
  readonly allowsUndefined: boolean
  /** The type in generated code, without its `null` and `undefined`. Never `any`. */
  readonly spelling: Code
  /** A branded type, a template literal or a tuple: a value that only has its `kind` needs a cast. */
  readonly isRefined?: boolean
}

export type TypeForm =
  /** `unknown`, `any`, and a type parameter that nothing fixes. */
  | { readonly kind: 'unknown' }
  /** Only `null`, `undefined`, `void` or `never`. */
  | { readonly kind: 'nothing' }
  | { readonly kind: 'string' | 'boolean' | 'bigint' | 'decimal' | 'date' | 'localDate' }
  | { readonly kind: 'number'; readonly width: 'int' | 'long' | 'double' }
  /** An enum, a literal or a union of literals. */
  | { readonly kind: 'enum'; readonly members: readonly EnumMember[] }
  | { readonly kind: 'array' | 'set' | 'iterable'; readonly element: TypeFact; readonly readonly: boolean }
  /** A `record` has an index signature. */
  | { readonly kind: 'map' | 'record'; readonly key: TypeFact; readonly value: TypeFact; readonly readonly: boolean }
  | { readonly kind: 'object'; readonly shape: Shape }
  | { readonly kind: 'promise'; readonly value: TypeFact }
  /** A `Uint8Array`; a Node or web readable stream; what `html` returns; a function or a symbol. */
  | { readonly kind: 'bytes' | 'stream' | 'markup' | 'function' }
  /** Any other union, such as `string | number` or `string | Promise<string>`. */
  | { readonly kind: 'union'; readonly options: readonly TypeFact[] }

export interface EnumMember {
  /** What a request or an expression calls it: an enum member's name, or the literal as text. */
  readonly name: string
  readonly value: string | number
  /** `Size.SMALL`, or `'small'`. */
  readonly code: Code
}

/** The public members of a class, interface or object type, inherited ones included. Types may be recursive. */
export interface Shape {
  /** Equal for one type and different for any two; never part of the output. */
  readonly id: string
  /** For messages and for the names of generated functions. */
  readonly name: string
  /** Declared by Gusset (`UploadedFile`, `ActionContext`), by the platform (`URL`, `Error`), or by anyone else. */
  readonly origin: 'gusset' | 'platform' | 'application'
  /** Base class first, in the order of the source. */
  readonly properties: ReadonlyMap<string, PropertyFact>
  readonly methods: ReadonlyMap<string, MethodFact>
  /** A `Record` with a closed set of keys, such as `Record<Status, number>`, which has a property for each. */
  readonly isRecord?: boolean
  /** If it is the instance type of an exported class. */
  readonly class: ClassFacts | undefined
}

interface MemberFact {
  readonly name: string
  /** The name of the class or interface that declares it. */
  readonly owner: string
  readonly origin: Shape['origin']
  readonly marks: readonly Mark[]
  readonly position: Position
}

/** A field, an accessor, or `getX()` / `isX()` / `setX()` methods. Use `readProperty` and `writeProperty`. */
export interface PropertyFact extends MemberFact {
  readonly type: TypeFact
  /** What its setter takes, if that is not what its getter gives. Use `acceptedType`. */
  readonly accepts?: TypeFact | undefined
  readonly readable: boolean
  readonly writable: boolean
  /** The methods behind it, if it is not reached by its own name. */
  readonly getter: string | undefined
  readonly setter: string | undefined
  /** Declared with `?`. */
  readonly optional: boolean
  /** For a `Param`, how many steps below it a request may go; `Infinity` if it has no limit. */
  readonly paramDepth: number | undefined
  /** For a class's field that starts empty: the methods that assign it or add to it, also through each other. */
  readonly filledBy?: readonly string[] | undefined
}

export interface ParameterFact {
  readonly name: string
  readonly type: TypeFact
  readonly optional: boolean
  readonly hasDefault?: boolean
  readonly rest: boolean
  readonly position: Position
}

export interface Signature {
  readonly parameters: readonly ParameterFact[]
  /** Without its `Promise`. String literals survive: a method that returns `'success'` gives an `enum`. */
  readonly returns: TypeFact
  /** It returns a promise, or may. */
  readonly isAsync: boolean
  /** The string literals that its body is seen to return, also where `returns` has to say `string` or `unknown`. */
  readonly knownCodes?: readonly string[]
}

/** An overloaded method has its last signature here, and all of them in `overloads`. */
export interface MethodFact extends MemberFact, Signature {
  readonly overloads: readonly Signature[]
}

export type MarkValue = string | number | boolean | null | readonly MarkValue[] | { readonly [key: string]: MarkValue }

/** One of Gusset's decorators, by its exported name, with its constant arguments. */
export interface Mark {
  readonly name: string
  readonly arguments: readonly MarkValue[]
  readonly position: Position
}

export interface ClassFacts {
  /** `shop.LoginAction`: also the path of its bundles and validation files. */
  readonly qualifiedName: string
  readonly name: string
  /** The class as a value, for `new` and `instanceof`. */
  readonly reference: Code
  /** Its instances. */
  readonly type: TypeFact
  readonly shape: Shape
  readonly statics: Shape
  readonly constructorParameters: readonly ParameterFact[]
  readonly isAbstract: boolean
  /** It, or a base class, has a `#private` instance member or an `accessor` field, which only its constructor makes. */
  readonly hasPrivateState: boolean
  /** Every instance field but the `#private` ones, inherited ones included. */
  readonly fields: ReadonlyMap<string, TypeFact>
  readonly base: ClassFacts | undefined
  /** The names of Gusset's interfaces and classes that it, or a base class, implements or extends. */
  readonly roles: ReadonlySet<string>
  /** The names of the application's own interfaces that it, or a base class, implements. */
  readonly interfaces: readonly string[]
  /** The qualified names that its bundles and validation files go by: its own, its interfaces', then its base's. */
  readonly resourceNames: readonly string[]
  readonly marks: readonly Mark[]
  /** Its own marks, then those of each base class, exported or not. */
  readonly lineageMarks: readonly (readonly Mark[])[]
  /** A method's marks, then those of the methods that it overrides, in classes exported or not. No name comes twice. */
  marksOfMethod(name: string): readonly Mark[]
  readonly position: Position
}

/** A module's export that is not a class: a view, a tag, a schema. */
export interface ExportFacts {
  readonly reference: Code
  readonly type: TypeFact
  /** If it is a function. */
  readonly signature: Signature | undefined
  readonly position: Position
}

/** A method, constructor or function that throws a `NotPortedError`. */
export interface UnportedMember {
  /** The qualified name of its class. */
  readonly owner: string | undefined
  /** `shop.OrderAction.save` */
  readonly name: string
  readonly position: Position
}

/** The application's TypeScript, as facts. Nothing here reports: whoever asks knows the place to blame. */
export interface Classes {
  /** `shop.LoginAction`, `./path.js#Export`, `package#Export`, or a Java name that stands for a built-in class. */
  find(name: Located): ClassFacts | undefined
  /** The qualified name of every exported class in the source roots, sorted. */
  names(): readonly string[]
  /** Enum constants and the like by a Java name: `shop.Role` gives the export `Role` of `shop/Role.ts`. */
  findExport(name: Located): ExportFacts | undefined
  /** The exports of a module, by its path in the project. */
  exportsOf(path: string): ReadonlyMap<string, ExportFacts>
  /** By TypeScript's rules. Null and undefined are left to the caller. */
  isAssignable(source: TypeFact, target: TypeFact): boolean
  /** Whether it is that class or interface, or says that it extends or implements it. Likeness is not enough. */
  isSubtype(source: TypeFact, target: TypeFact): boolean
  /** The exported classes in the source roots that are subtypes of this one, sorted. */
  subtypesOf(type: TypeFact): readonly ClassFacts[]
  /** The exported classes in the source roots that carry one of these marks, sorted. */
  markedWith(marks: readonly string[]): readonly ClassFacts[]
  /** `SessionData`, with what the application adds to it. */
  sessionData(): Shape
  /**
   * Whether the application's code, or a package that it imports and that uses Gusset, may use this name. It errs
   * towards yes: it decides which features a bundle can do without.
   */
  mentions(pattern: RegExp): boolean
  unported(): readonly UnportedMember[]
  /** Those that a use of the member, or of `constructor`, may run: itself, or through the calls that it makes. */
  unportedBehind(owner: ClassFacts, member: string): readonly UnportedMember[]
  /** What is wrong with tsconfig.json, with the modules asked for so far, and with those that they import. */
  problems(): readonly Diagnostic[]
}
