import { ActionSupport, type Decimal, type Int, type Long, type Param } from 'gusset'

export class Numbers extends ActionSupport {
  count: Param<Int> = 7
  boxed: Param<Int | null> = 7
  big: Param<Long> = 0
  ratio: Param<number> = 0.5
  price: Param<number | null> = null
  amount: Param<Decimal | null> = null
}
