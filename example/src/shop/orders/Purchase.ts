import { ActionSupport, type Int, type Param } from 'gusset'

/** Some tins of a tea. A subclass inherits the fields, and the rules in Purchase-validation.xml. */
export abstract class Purchase extends ActionSupport {
  teaId: Param<string> = ''
  tins: Param<Int> = 0
}
