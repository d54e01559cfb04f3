import type { Database } from '../data/Database.js'
import { isPassword } from './passwords.js'

export interface User {
  readonly id: number
  readonly name: string
}

export class Accounts {
  constructor(private readonly database: Database) {}

  async verify(name: string, password: string): Promise<User | undefined> {
    const account = this.database.first<User & { password: string }>('SELECT * FROM accounts WHERE name = ?', [name])
    const isRight = await isPassword(password, account?.password)
    return account && isRight ? { id: account.id, name: account.name } : undefined
  }
}
