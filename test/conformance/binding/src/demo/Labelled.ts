import { ActionSupport, type Int, type Param } from 'gusset'

export class Labelled extends ActionSupport {
  age: Param<Int> = 0
  height: Param<Int> = 0
}
