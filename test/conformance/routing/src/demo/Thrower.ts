import { ActionSupport, type Param } from 'gusset'
import { AppError } from './AppError.js'
import { AppErrorReport } from './AppErrorReport.js'
import { BillingFault } from './BillingFault.js'
import { SoldOut } from './SoldOut.js'
import { StockError } from './StockError.js'
import { Stray } from './Stray.js'

export class Thrower extends ActionSupport {
  kind: Param<string> = ''

  execute(): never {
    if (this.kind === 'app') throw new AppError('app failed')
    if (this.kind === 'stock') throw new StockError('stock failed')
    if (this.kind === 'soldout') throw new SoldOut('sold out')
    if (this.kind === 'billing') throw new BillingFault('billing failed')
    if (this.kind === 'lookalike') throw new AppErrorReport('only a report')
    throw new Stray('stray')
  }
}
