import { ActionSupport, type Int, type Param } from 'gusset'

export class Converted extends ActionSupport {
  count: Param<Int | null> = null
  other: Param<Int | null> = null
}
