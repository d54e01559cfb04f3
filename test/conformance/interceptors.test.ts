import { testConformance } from '#test/conformance'

testConformance('interceptors')
