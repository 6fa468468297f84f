/** The most pairs of a degree and a prime power that one step of a shape may combine. */
export const MAX_SHAPE_TERMS = 2 ** 19;
/** The most binary digits that the degrees and counts of a shape may have in all. */
export const MAX_SHAPE_BITS = 2 ** 28;
/** The largest degree of a Dickson polynomial that is expanded. */
export const MAX_EXPANDED_DEGREE = 2 ** 23;
/** The largest degree of a Dickson polynomial that is factored, repeated factors counted once. */
export const MAX_FACTORED_DEGREE = 2 ** 22;
/** The largest such degree × binary digits of q. */
export const MAX_FACTORED_BITS = 2 ** 27;
/** The most values of a, times n, that are factored at once. */
export const MAX_FAMILY_SIZE = 2 ** 22;
/** The longest run of the recurrence for r_n(f). */
export const MAX_RECURRENCE_LENGTH = 2 ** 22;
