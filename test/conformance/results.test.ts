import { testConformance } from '#test/conformance'

testConformance('results')
