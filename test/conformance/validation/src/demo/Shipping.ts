import { ActionSupport, type Param } from 'gusset'
import type { Address } from './Address.js'

export class Shipping extends ActionSupport {
  home: Param<Address | null, 1> = null
  work: Param<Address | null, 1> = null
  gift: Param<Address | null, 1> = null
  stops: Param<Address[] | null, 2> = null
  wrapped: Param<boolean> = false
}
