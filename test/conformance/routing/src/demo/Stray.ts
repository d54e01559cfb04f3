export class Stray extends Error {}
