import { AppError } from './AppError.js'

export class BillingFault extends AppError {}
