import { ActionSupport, type Int, type Long, type Param } from 'gusset'

export class Rules extends ActionSupport {
  age: Param<Int | null> = null
  limited: Param<Int | null> = null
  big: Param<Long | null> = null
  rate: Param<number | null> = null
  when: Param<Date | null> = null
  nick: Param<string | null> = null
  code: Param<string | null> = null
  word: Param<string | null> = null
  email: Param<string | null> = null
  site: Param<string | null> = null
  card: Param<string | null> = null
  ceiling: Int = 5
  emails: Param<string[] | null> = null
}
