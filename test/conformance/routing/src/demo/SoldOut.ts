import { StockError } from './StockError.js'

export class SoldOut extends StockError {}
