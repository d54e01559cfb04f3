export type { Session, SessionData } from './definition.js'
export type { Cookie, CookieProvider, ScopedModelDriven } from './roles.js'
export type { SessionStore } from './store.js'
