import { ActionSupport, type Int, type Param } from 'gusset'

export class Tiny extends ActionSupport {
  level: Param<Int> = 0
}
