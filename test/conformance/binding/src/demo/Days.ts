import { ActionSupport, type LocalDate, type Param } from 'gusset'

export class Days extends ActionSupport {
  day: Param<LocalDate | null> = null
}
