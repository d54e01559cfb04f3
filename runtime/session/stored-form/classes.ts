/** A class whose instances a session may hold. */
export interface StoredClass {
  /** What the stored form calls it. */
  readonly name: string
  readonly formerNames?: readonly string[]
  readonly prototype: object
  /** For a class that stores what its `toJSON()` gives, in place of its fields. */
  readonly fromJSON?: (data: never) => object
  /** Set if copying its fields would lose something. Ends the sentence "its class ...". */
  readonly obstacle?: string
}

/** The only way from stored text to a class. The build fills it. */
export class ClassTable {
  readonly byName = new Map<string, StoredClass>()
  readonly byPrototype = new Map<unknown, StoredClass>()

  constructor(classes: readonly StoredClass[]) {
    for (const entry of classes) {
      for (const name of [entry.name, ...(entry.formerNames ?? [])]) this.byName.set(name, entry)
      this.byPrototype.set(entry.prototype, entry)
    }
  }
}
