import { ActionSupport, type Int, type Param } from 'gusset'

export class Address {
  city = ''
}

export class Profile extends ActionSupport {
  name: Param<string> = ''
  age: Param<Int> = 0
  addresses: Param<Address[]> = []
}
