import { type MethodMark, mark } from '../core/mark.js'

type ClassOrMethodMark = (target: unknown, context: ClassDecoratorContext | ClassMethodDecoratorContext) => void

/** Bare, or with a priority: the highest runs first, and the default is 10. */
type HookMark = MethodMark & ((options?: { readonly priority?: number }) => MethodMark)

export type HttpMethod = 'GET' | 'HEAD' | 'POST' | 'PUT' | 'PATCH' | 'DELETE' | 'OPTIONS' | 'TRACE'

// As a bare decorator it is given a method and a context, and must return nothing or it would replace the method.
const hookMark = ((...given: unknown[]) => (given.length > 1 ? undefined : mark)) as HookMark

/** The `httpMethod` interceptor lets only GET and HEAD reach this method, or any method of this class. */
export const HttpGet: ClassOrMethodMark = mark

/**
 * The `httpMethod` interceptor lets only POST reach this method, or any method of this class.
 * @example \@HttpPost save() { ... }
 */
export const HttpPost: ClassOrMethodMark = mark

/** Lets only GET, HEAD and POST through. */
export const HttpGetOrPost: ClassOrMethodMark = mark

/** Lets only PUT through. */
export const HttpPut: ClassOrMethodMark = mark

/** Lets only DELETE through. */
export const HttpDelete: ClassOrMethodMark = mark

/**
 * Lets only these HTTP methods through.
 * @example \@AllowedHttpMethod('PUT', 'PATCH') update() { ... }
 */
export const AllowedHttpMethod: (...methods: [HttpMethod, ...HttpMethod[]]) => ClassOrMethodMark = () => mark

/**
 * The `annotationWorkflow` interceptor calls this public method first. A result code from it ends the request.
 * @example \@Before({ priority: 20 }) requireCart() { return this.cart ? undefined : 'empty' }
 */
export const Before: HookMark = hookMark

/** `annotationWorkflow` calls this public method between the action and its result. */
export const BeforeResult: HookMark = hookMark

/** `annotationWorkflow` calls this public method after the result. */
export const After: HookMark = hookMark

/**
 * The result that `workflow` gives for this method in place of `input`, or the method that returns its name.
 * @example \@InputConfig({ resultName: 'edit' }) save() { ... }
 */
export const InputConfig: (options: { readonly resultName: string } | { readonly methodName: string }) => MethodMark =
  () => mark
