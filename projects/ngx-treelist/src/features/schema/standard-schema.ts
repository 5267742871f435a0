/** A problem that a schema has found in a value. */
export interface TreeListSchemaIssue {
  /** The text to show to the user. */
  readonly message: string;
  /** The path to the field that has the problem. Without one, the problem concerns the whole row. */
  readonly path?: readonly (PropertyKey | { readonly key: PropertyKey })[];
  /** The problem as errors of reactive forms, such as `{ required: true }`. They are used if `message` is empty. */
  readonly errors?: Readonly<Record<string, unknown>>;
}

/** The result of validating a value with a schema. */
export interface TreeListSchemaResult {
  /** The problems that were found. If there are none, the value is valid. */
  readonly issues?: readonly TreeListSchemaIssue[];
}

/** The part of a Standard Schema, version 1, that a list uses. Zod's, Valibot's and ArkType's schemas have it. */
export interface TreeListStandardSchema {
  /** Set it to null to have the schema given null for the empty form fields that the row does not have. */
  readonly emptyValue?: null;
  /** The Standard Schema interface, whose `validate` function the list calls with the row. */
  readonly '~standard': {
    readonly validate: (value: unknown) => TreeListSchemaResult | Promise<TreeListSchemaResult>;
  };
}
