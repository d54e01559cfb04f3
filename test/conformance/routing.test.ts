import { testConformance } from '#test/conformance'

testConformance('routing')
