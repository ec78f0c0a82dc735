/** A failure that the user can mend. The command line prints its message alone, on one line. */
export class UserError extends Error {}
