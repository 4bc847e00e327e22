/** A fault in the arguments or in the PHP that they name. Its message is all that the user needs to see. */
export class FidelityError extends Error {}
