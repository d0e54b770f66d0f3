/** The entry of the one built file that holds TypeScript: every module that needs the compiler. */
export * from './config/transpile'
export * from './emit/openapi-typescript/render'
