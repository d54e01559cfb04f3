/** A value now, or a promise of it. The runtime makes a promise only when something really has to wait. */
export type Pending<T> = T | Promise<T>
