import type { Locale } from 'gusset'
import type { User } from '../accounts/Accounts.js'
import type { Database } from '../data/Database.js'
import type { Tea } from '../teas/Teas.js'

export class Delivery {
  recipient = ''
  email = ''
  address = ''
}

export interface Order extends Tea, Delivery {
  readonly number: number
  readonly tins: number
  readonly total: number
}

export function costOf(tea: Tea, tins: number): { goods: number; shipping: number; total: number } {
  const goods = tea.price * tins
  const shipping = goods < 200 ? 12 : 0
  return { goods, shipping, total: goods + shipping }
}

export class Orders {
  constructor(private readonly database: Database) {}

  /** Gives the order's number. */
  place(user: User, tea: Tea, tins: number, { recipient, email, address }: Delivery): number {
    return this.database.insert(
      'INSERT INTO orders (account, tea, tins, total, recipient, email, address) VALUES (?, ?, ?, ?, ?, ?, ?)',
      [user.id, tea.id, tins, costOf(tea, tins).total, recipient, email, address],
    )
  }

  of(user: User, { language }: Locale): Order[] {
    return this.database.all(
      `SELECT * FROM orders JOIN labels USING (tea) JOIN teas ON id = tea
       WHERE account = ? AND language = ? ORDER BY number DESC`,
      [user.id, language],
    )
  }
}
