/** The job cannot be done for a reason that the user can mend. The message says what, where, and what to do next. */
export class UserError extends Error {
  override name = 'UserError';
}
