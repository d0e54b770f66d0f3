/** openapi-typescript's on-or-off options, each with our default. */
export const TYPE_SWITCHES = {
  additionalProperties: false,
  alphabetize: false,
  arrayLength: false,
  conditionalEnums: false,
  dedupeEnums: false,
  defaultNonNullable: false,
  emptyObjectsUnknown: true,
  enum: false,
  enumValues: false,
  excludeDeprecated: false,
  exportType: false,
  generatePathParams: false,
  immutable: false,
  makePathsEnum: false,
  pathParamsAsTypes: false,
  propertiesRequiredByDefault: false,
  readWriteMarkers: true,
  rootTypes: false,
  rootTypesKeepCasing: false,
  rootTypesNoSchemaPrefix: false,
}

/** For the types alone, the defaults are openapi-typescript's, which existing programs rely on. */
export const STANDALONE_SWITCHES: typeof TYPE_SWITCHES = {
  ...TYPE_SWITCHES,
  defaultNonNullable: true,
  emptyObjectsUnknown: false,
  readWriteMarkers: false,
}
