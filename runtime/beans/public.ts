export { Autowired, Component, type ComponentOptions, PostConstruct, PreDestroy, Value } from './marks.js'
export type { BeanClass, ObjectFactory } from './object-factory.js'
