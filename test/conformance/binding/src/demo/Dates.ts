import { ActionSupport, type Param } from 'gusset'

export class Dates extends ActionSupport {
  when: Param<Date | null> = null
}
