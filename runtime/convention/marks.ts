import type { Result as ResultObject } from '../actions/result.js'
import { mark } from '../core/mark.js'
import type { ActionSettings, ConfigParams, ResultOptions } from './options.js'

type ClassMark = (target: unknown, context: ClassDecoratorContext) => void
type ClassOrMethodMark = (target: unknown, context: ClassDecoratorContext | ClassMethodDecoratorContext) => void

/**
 * Maps a method, or a class's `execute`, to a URL. Without a name it is derived from the class; with a slash it gives
 * the namespace too. Repeat it for several names.
 * @example \@Action('save', { results: { success: { type: 'redirectAction', location: 'list' } } }) save() { ... }
 */
export const Action: {
  (name?: string, settings?: ActionSettings): ClassOrMethodMark
  (settings: ActionSettings): ClassOrMethodMark
} = () => mark

/**
 * The namespace of a class's actions, in place of the one derived from its folder. Repeat it for several.
 * @example \@Namespace('/admin') export class UsersAction { ... }
 */
export const Namespace: (path: string) => ClassMark = () => mark

/** One name serves the interface and the decorator, as it does in Struts. */
export type Result = ResultObject

/**
 * A result for every action of a class, or for one method's. Its name is `success` unless given.
 * @example \@Result({ name: 'input', location: 'edit.jsp' }) export class UserAction { ... }
 */
export const Result: (options: ResultOptions & { readonly name?: string | readonly string[] }) => ClassOrMethodMark =
  () => mark

/**
 * An interceptor or a stack, from top to bottom. These replace the default stack, so name that too.
 * @example \@InterceptorRef('token') \@InterceptorRef('defaultStack') export class PayAction { ... }
 */
export const InterceptorRef: (name: string, params?: ConfigParams) => ClassOrMethodMark = () => mark

/**
 * The stack of those actions of a class, and of its subclasses, that name no interceptor themselves.
 * @example \@DefaultInterceptorRef('secureStack') export abstract class AdminAction { ... }
 */
export const DefaultInterceptorRef: (name: string) => ClassMark = () => mark

/**
 * The package whose result types, interceptors and global results a class's actions get.
 * @example \@ParentPackage('json-default') export class StatusAction { ... }
 */
export const ParentPackage: (name: string) => ClassMark = () => mark

/** The folder of a class's views, in place of `struts.convention.result.path`. */
export const ResultPath: (path: string) => ClassMark = () => mark

/** Methods that `name!method` may call, besides the package's. */
export const AllowedMethods: (...methods: string[]) => ClassMark = () => mark

/**
 * The result for an error of this class, or of a subclass.
 * @example \@ExceptionMapping({ exception: OutOfStock, result: 'soldOut' }) export class OrderAction { ... }
 */
export const ExceptionMapping: (mapping: {
  readonly exception: string | (abstract new (...args: never[]) => unknown)
  readonly result: string
}) => ClassOrMethodMark = () => mark
