import { testConformance } from '#test/conformance'

testConformance('views')
