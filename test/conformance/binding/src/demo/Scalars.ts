import { ActionSupport, type Param } from 'gusset'
import type { Size } from './Size.js'

export class Scalars extends ActionSupport {
  text: Param<string | null> = 'initial'
  flag: Param<boolean> = false
  maybe: Param<boolean | null> = null
  size: Param<Size | null> = null
  locked = 'locked'
}
