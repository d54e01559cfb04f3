export { peekSession } from './peek.js'
export { type SessionOptions, startSessions } from './sessions.js'
export { issueToken, spendToken } from './tokens.js'
