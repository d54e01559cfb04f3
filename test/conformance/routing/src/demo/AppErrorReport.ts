export class AppErrorReport extends Error {}
