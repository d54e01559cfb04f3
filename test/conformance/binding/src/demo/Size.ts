export enum Size {
  SMALL,
  MEDIUM,
  LARGE,
}
