// A worker reads one command a line and writes one line of JSON for each. These marks start its other lines.

/** A hint about the command whose reply comes next. */
export const HINT = "?";
/** The next reply is the worker's last. The commands that wait behind it are not at fault. */
export const RETIRING = "!";
