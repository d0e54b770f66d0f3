/** A wrong command line. No message quotes a value, since it could hold a credential. */
export class UsageError extends Error {}
