/** A decorator that only the generator reads. */
export type MethodMark = (method: unknown, context: ClassMethodDecoratorContext) => void

/** What each of Gusset's decorators does at run time. Only the generator reads them. */
export function mark(): void {}
