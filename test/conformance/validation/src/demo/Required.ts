import { ActionSupport, type Int, type Param } from 'gusset'

export class Required extends ActionSupport {
  any: Param<string | null> = null
  trimmed: Param<string | null> = null
  untrimmed: Param<string | null> = null
  number: Param<Int | null> = null
}
