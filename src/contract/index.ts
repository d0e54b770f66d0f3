export { type Contract, defineContract, type PathsOf } from './define'
export { ValidationError } from './error'
export type { DefineApi } from './paths'
export { type ValidateOptions, validate } from './validate'
