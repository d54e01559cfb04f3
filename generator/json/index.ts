export { type Exposure, type JsonPlan, jsonPlanOf } from './exposed.js'
export type { JsonForm, JsonMember, JsonObject } from './form.js'
export { type JsonOptions, serialize } from './serialize.js'
