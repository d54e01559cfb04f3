import { testConformance } from '#test/conformance'

testConformance('binding')
