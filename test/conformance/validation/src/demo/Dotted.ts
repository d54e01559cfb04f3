import { ActionSupport, type Param } from 'gusset'
import type { Address } from './Address.js'

export class Dotted extends ActionSupport {
  home: Param<Address | null, 1> = null
}
