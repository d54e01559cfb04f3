import { ActionSupport, type Int, type Param } from 'gusset'

export class Signup extends ActionSupport {
  name: Param<string> = ''
  email: Param<string> = ''
  age: Param<Int> = 0
  city: Param<string> = ''
  zip: Param<string> = ''
}
