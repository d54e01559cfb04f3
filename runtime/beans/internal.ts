export { asFlag, asNumber, asOneOf, environmentValue, requiredPlaceholder } from './placeholders.js'
export { atRequestEnd, lazyBean, requestBean, resumeSessionBean, unavailableBean } from './scopes.js'
export { StandIns } from './stand-ins.js'
