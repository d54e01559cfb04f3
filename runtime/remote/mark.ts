/**
 * Lets `gusset/client` call this method, or every mapped method of this class. The caller gets what a `json` result
 * would show of the action.
 * @example \@Remote search() { ... }
 */
export function Remote(_target: unknown, _context: ClassDecoratorContext | ClassMethodDecoratorContext): void {}
