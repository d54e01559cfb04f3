export { type TestApp, type TestOptions, testApp } from './testing/test-app.js'
export type { RunOptions, TestResponse, TestRun, Visitor } from './testing/visitor.js'
