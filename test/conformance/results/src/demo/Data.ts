import type { Int, Param } from 'gusset'
import { BaseData } from './BaseData.js'
import { Role } from './Role.js'
import { User } from './User.js'

export class Data extends BaseData {
  title: Param<string> = 'Team'
  total: Param<Int> = 2
  open = true
  missing: string | null = null
  owner: Param<User, 1> = new User('Ann', 's1', Role.ADMIN)
  users = [new User('Bob', 's2', Role.GUEST), new User('Cy', 's3', null)]
  scores = new Map<string, Int>([['ann', 3]])

  get shout(): string {
    return this.title.toUpperCase()
  }
}
