import type { Int } from 'gusset'

interface Order {
  readonly id: Int
  readonly customer: string
  readonly email: string
  readonly note: string
  readonly items: Int
  readonly paid: boolean
}

// Through JSON, so that the strings are in one piece, as those from a database are.
const orders: readonly Order[] = JSON.parse(
  JSON.stringify(
    Array.from({ length: 100 }, (_, index) => ({
      id: 1000 + index,
      customer: `Customer ${index}`,
      email: `customer${index}@example.com`,
      note: index % 5 === 0 ? 'Ring twice & wait at the <side> door' : 'Leave at the front door',
      items: 1 + (index % 7),
      paid: index % 3 !== 0,
    })),
  ),
)

export class Orders {
  readonly title = 'Orders & returns'
  readonly orders = orders

  execute(): 'success' {
    return 'success'
  }
}
