export enum Role {
  ADMIN = 'ADMIN',
  GUEST = 'GUEST',
}
