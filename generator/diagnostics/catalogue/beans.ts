import { error, note, warning } from '../diagnostic.js'
import { suggestion } from '../suggest.js'

const quoted = (names: readonly string[]): string => names.map((name) => `"${name}"`).join(', ')

export const unknownBean = error(
  'unknown_bean',
  'A reference names no bean.',
  (name: string, known: Iterable<string>) => ({
    message: `There is no bean "${name}".`,
    fix: suggestion(name, known, 'Define it, or import the file that does.'),
  }),
)

export const missingBean = error(
  'missing_bean',
  'No bean has the type of a constructor parameter or an @Autowired property.',
  (slot: string, type: string | undefined) => ({
    message: type ? `No bean is of the type ${type}, which ${slot} needs.` : `Nothing gives a value to ${slot}.`,
    fix: type
      ? `Export a class that says it implements or extends ${type}, or define a bean of that type.`
      : 'Only classes and interfaces are injected by type. Give it a default value, or a value in a bean file.',
  }),
)

export const ambiguousBean = error(
  'ambiguous_bean',
  'Several beans have the type that is to be injected.',
  (slot: string, candidates: readonly string[]) => ({
    message: `Several beans fit ${slot}: ${quoted(candidates)}.`,
    fix: 'Name it after one of them, or mark one with @Component({ primary: true }) or primary="true".',
  }),
)

export const beanTypeMismatch = error(
  'bean_type_mismatch',
  'A bean or a value does not fit the property or parameter that it is given to.',
  (given: string, slot: string, type: string) => ({
    message: `${given} does not fit ${slot}, whose type is ${type}.`,
    fix: 'Give it something of that type, or change the type.',
  }),
)

export const autowiredTypeMismatch = warning(
  'autowired_type_mismatch',
  'A property has the name of a bean, but another type.',
  (name: string, slot: string, type: string) => ({
    message: `The bean "${name}" is autowired by name into ${slot}, but it is not of the type ${type}.`,
    fix: 'Rename the property or the bean.',
  }),
)

export const beanCycle = error(
  'bean_cycle',
  'Beans need each other to be constructed.',
  (names: readonly string[]) => ({
    message: `These beans cannot be made, since each needs the next: ${names.join(' -> ')}.`,
    fix: 'Move what they share into another bean, or make one of the links a property of a singleton.',
  }),
)

export const shortLivedBean = error(
  'short_lived_bean',
  'A singleton holds a request or session bean, or the context.',
  (holder: string, held: string) => ({
    message: `"${holder}" lives as long as the application, so it cannot hold ${held}: every user would share the first one.`,
    fix: `Give "${holder}" the scope "request", or pass what it needs to its methods.`,
  }),
)

export const singletonAction = warning(
  'singleton_action',
  'The bean of an action is a singleton or a session bean. It is made for each request all the same.',
  (name: string, scope: string) => ({
    message: `The bean "${name}" has the scope "${scope}", but Gusset makes a new one for each request, so that no two share its fields.`,
    fix: 'Give it the scope "prototype".',
  }),
)

export const unknownBeanClass = error(
  'unknown_bean_class',
  "A bean names a class that is missing from the application's own packages.",
  (name: string, known: Iterable<string>) => ({
    message: `There is no class "${name}".`,
    fix: suggestion(name, known, `Export it from ${name.replaceAll('.', '/')}.ts in a source root.`),
  }),
)

export const beanNotPorted = warning(
  'bean_not_ported',
  'A route needs a bean that only Java has, such as a data source.',
  (what: string) => ({
    message: `${what} has no TypeScript counterpart, so the requests that need it fail.`,
    fix: 'Point the bean at a class of your own or at "package#Export", or take it out of the beans that use it.',
  }),
)

export const beanPropertyIgnored = note(
  'bean_property_ignored',
  'A bean file gives a Java-only bean to a property that the ported class no longer has.',
  (owner: string, property: string) => ({
    message: `${owner} has no property "${property}", and its value exists only in Java, so it is left out.`,
    fix: 'Remove the property from the bean.',
  }),
)

export const unknownBeanProperty = error(
  'unknown_bean_property',
  'A bean sets a property that its class does not have.',
  (owner: string, property: string, known: Iterable<string>) => ({
    message: `${owner} has no public, writable property "${property}".`,
    fix: suggestion(property, known, 'Add a public field or a setter.'),
  }),
)

export const unknownBeanMethod = error(
  'unknown_bean_method',
  'An init, destroy or factory method does not exist.',
  (owner: string, method: string, kind: string, known: Iterable<string>) => ({
    message: `${owner} has no public ${kind} "${method}".`,
    fix: suggestion(method, known, 'Add the method, or correct the name.'),
  }),
)

export const invalidBean = error(
  'invalid_bean',
  'A bean is defined in a way that cannot work.',
  (message: string, fix: string) => ({ message, fix }),
)

export const missingBeanFile = warning(
  'missing_bean_file',
  'A bean file or a placeholder file does not exist.',
  (location: string, known: Iterable<string>) => ({
    message: `There is no file "${location}".`,
    fix: suggestion(location.replace(/^classpath:/, ''), known, 'Add it, or remove the reference.'),
  }),
)

export const springFeatureIgnored = note(
  'spring_feature_ignored',
  'A part of Spring that Gusset does not have, such as transactions, is not applied.',
  (what: string, fix: string) => ({ message: `${what} is not applied.`, fix }),
)

export const springSecurityIgnored = warning(
  'spring_security_ignored',
  'Spring Security is configured, and is not applied.',
  () => ({
    message: 'Spring Security is NOT applied: whatever it protected is open to everyone.',
    fix: 'Protect those actions with an interceptor, then remove this configuration.',
  }),
)

export const beanNotStarted = note(
  'bean_not_started',
  'No route needs a bean that has an init method, and it cannot be made.',
  (name: string, cause: string) => ({
    message: `The bean "${name}" has an init method, but is not started. ${cause}`,
    fix: 'Correct that if the bean has work to do; else remove the bean.',
  }),
)

export const invalidObjectFactory = error(
  'invalid_object_factory',
  'struts.objectFactory names no class that has a buildBean method.',
  (name: string, known: Iterable<string>) => ({
    message: `"${name}" is neither "spring", "struts" nor a class with the method buildBean.`,
    fix: suggestion(name, known, "Name a class that implements Gusset's ObjectFactory, or remove the constant."),
  }),
)

export const javaObjectFactory = warning(
  'java_object_factory',
  'struts.objectFactory names a Java container, such as Guice or Plexus.',
  (name: string) => ({
    message: `The object factory "${name}" exists only in Java. Gusset's own wiring is used, and knows none of its components.`,
    fix: 'Declare them with @Component or in a bean file, and remove the constant.',
  }),
)

export const beanInMissingFile = warning(
  'bean_in_missing_file',
  'A reference names no bean, and a bean file that may have defined it is missing.',
  (name: string, location: string) => ({
    message: `There is no bean "${name}", so the requests that need it fail. It may be in the missing file "${location}".`,
    fix: 'Add that file, or define the bean.',
  }),
)
