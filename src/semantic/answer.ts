/** "no" needs the whole picture: where code was not seen or a name is not known, it is "unknown". */
export type Answer = "yes" | "no" | "unknown";
