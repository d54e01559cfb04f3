import { testConformance } from '#test/conformance'

testConformance('validation')
