export const MAX_FILE_SIZE = 32 * 1024 * 1024;

/** Of blocks, parentheses and variable references. It keeps every recursive walk on the stack. */
export const MAX_NESTING = 1000;

/** Recovery can scan to the end of the file for each error, so their number bounds the time. */
export const MAX_ERRORS = 20;
