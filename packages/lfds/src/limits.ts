/** The most cells of an automaton. */
export const MAX_CELLS = 2 ** 22;

/** The most distinct cycle lengths that are listed. */
export const MAX_CYCLE_LENGTHS = 2 ** 18;

/** Over Z/n, the most pairs of cycle lengths that are combined for one prime of n. */
export const MAX_LENGTH_PAIRS = 2 ** 22;

/** The most binary digits of one state. */
export const MAX_STATE_BITS = 2 ** 26;

/** The most bits, over all its numbers, in a list of cycle lengths, of cycle counts or of kernel sizes. */
export const MAX_LIST_BITS = 2 ** 29;

/** The most states drawn one by one. */
export const MAX_DRAWN_STATES = 4096;

/** The most cells, over all its rows, in a space-time diagram. */
export const MAX_DIAGRAM_CELLS = 2 ** 20;

/** The most binary digits of q^h − 1, of which an order is a divisor; more where it may be a Mersenne prime. */
export const MAX_ORDER_BITS = 2 ** 15;
