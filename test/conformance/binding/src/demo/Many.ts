import { ActionSupport, type Int, type Param } from 'gusset'
import type { Size } from './Size.js'

export class Many extends ActionSupport {
  words: Param<string[] | null, 0> = null
  numbers: Param<Int[] | null, 0> = null
  tags: Param<(string | null)[] | null, 1> = null
  ids: Param<(Int | null)[] | null, 1> = null
  sizes: Param<(Size | null)[] | null, 0> = null
  preset: Param<(string | null)[], 1> = ['x', 'y']
}
