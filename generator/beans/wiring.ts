import type { Code } from '../../templates/code.js'
import type { ClassFacts } from '../classes/facts.js'
import type { Located } from '../diagnostics/diagnostic.js'

/**
 * How generated code comes by objects. A name is a bean's id, else a class. The code may use `context`, may await,
 * and has to be bracketed or held in a local before a member is read.
 */
export interface Wiring {
  classOf(name: Located): ClassFacts | undefined
  /** The class that a bean id stands for, where its bean file names it; any other name as it is. For messages. */
  classNameOf(name: Located): Located
  /** Every bean id and class name, for wildcards and suggestions. */
  names(): readonly string[]
  /** A new instance with its dependencies: an action or a result. `classOf` must know the name. */
  create(name: Located): Code
  /**
   * An instance that lives as long as the application: an interceptor, converter, validator, mapper or listener. It is
   * configured and `init()`ed at start and `destroy()`ed at the end. Equal requests share one. Where there is no
   * `context`, give the code of the `Application`.
   */
  shared(name: Located, configure?: (instance: Code) => Code, application?: Code): Code
  /** Whether wiring puts a bean in this property, which is then neither bound nor written out. */
  injects(owner: ClassFacts, property: string): boolean
  /** Whether wiring gives any value, be it plain text, to a property that is no `Param`. No request may then set it. */
  configures(owner: ClassFacts, property: string): boolean
}
