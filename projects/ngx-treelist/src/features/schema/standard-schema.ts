/** What a schema has against a value. */
export interface TreeListSchemaIssue {
  readonly message: string;
  readonly path?: readonly (PropertyKey | { readonly key: PropertyKey })[];
  /** The same as an error of reactive forms, such as `{ required: true }`. It stands in for an empty message. */
  readonly errors?: Readonly<Record<string, unknown>>;
}

/** No issues mean that the value is valid. */
export interface TreeListSchemaResult {
  readonly issues?: readonly TreeListSchemaIssue[];
}

/** The part of a Standard Schema, version 1, that a list uses. Zod's, Valibot's and ArkType's schemas have it. */
export interface TreeListStandardSchema {
  /** Set by a schema that wants the empty fields of a form as null, where the row does not have them. */
  readonly emptyValue?: null;
  readonly '~standard': {
    readonly validate: (value: unknown) => TreeListSchemaResult | Promise<TreeListSchemaResult>;
  };
}
