export type { Session, SessionData } from './definition.js'
