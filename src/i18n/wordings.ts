/** One wording per code; leaving a code out fails the type check. */
export type Wordings<Coded extends { code: string }> = {
  [Code in Coded['code']]: (detail: Coded & { code: Code }) => string;
};

export interface FieldWords {
  label: string;
  help: string;
}
