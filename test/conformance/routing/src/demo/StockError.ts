import { AppError } from './AppError.js'

export class StockError extends AppError {}
