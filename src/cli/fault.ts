/** Something that the user can put right. Its message goes to standard error, without a stack, and the status is 1. */
export class CommandFault extends Error {}
