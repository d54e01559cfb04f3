import { ActionSupport, type Int, type Param } from 'gusset'

export class Keyed extends ActionSupport {
  a: Param<Int | null> = null
  b: Param<Int | null> = null
  c: Param<Int | null> = null
  d: Param<Int | null> = null
  e: Param<Int | null> = null
}
